<?xml version="1.0" encoding="ISO-8859-15"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles><Style ss:ID="t"><NumberFormat ss:Format="Short Time"/></Style>
<Style ss:ID="h"><NumberFormat ss:Format="[&lt;10]0.0&quot; h&quot;;00\:00"/></Style><Style ss:ID="c" ss:Parent="h"/></Styles>
<Worksheet ss:Name="Old"><Table><Row><Cell ss:Formula="=1+1"/><Cell><Data ss:Type="Error">#REF!</Data></Cell></Row></Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
<Worksheet ss:Name="Made up"><Table><Column ss:Index="3" ss:Span="1" ss:StyleID="c"/>
<Row ss:Index="2"><Cell ss:MergeAcross="1"><Data ss:Type="String">Room</Data></Cell><Cell><Data ss:Type="String">Duration</Data></Cell><Cell><Data ss:Type="String">Start</Data></Cell><Cell><Data ss:Type="String">Priority</Data></Cell></Row>
<Row><Cell ss:MergeDown="1"><ss:Data ss:Type="String"><B>P</B>1</ss:Data><Comment><Data>no</Data></Comment></Cell><Cell ss:Index="3"><Data ss:Type="Number">1.5</Data></Cell><Cell ss:StyleID="t"><Data ss:Type="DateTime">1899-12-31T08:30:00.000</Data></Cell><Cell><Data ss:Type="Boolean">1</Data></Cell></Row>
<Row ss:Hidden="1"><Cell ss:Index="3"><Data ss:Type="Number">45</Data></Cell><Cell ss:StyleID="t"><Data ss:Type="Number">0.4375</Data></Cell></Row>
</Table></Worksheet></Workbook>
