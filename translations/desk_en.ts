<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
    <context>
        <name>ListingMaker</name>
        <message numerus="yes">
            <source>%n case(s)</source>
            <translation>
                <numerusform>%n case</numerusform>
                <numerusform>%n cases</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>ReportActions</name>
        <message numerus="yes">
            <source>This table has %n conflict(s).</source>
            <translation>
                <numerusform>This table has %n conflict.</numerusform>
                <numerusform>This table has %n conflicts.</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>ReportText</name>
        <message numerus="yes">
            <source>WARNING: this table has %n unresolved conflict(s)</source>
            <translation>
                <numerusform>WARNING: this table has %n unresolved conflict</numerusform>
                <numerusform>WARNING: this table has %n unresolved conflicts</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>TheatreList</name>
        <message numerus="yes">
            <source>In use by %n case(s): %1.</source>
            <translation>
                <numerusform>This affects %n case: %1.</numerusform>
                <numerusform>This affects %n cases: %1.</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::CasesPage</name>
        <message numerus="yes">
            <source>Duplicate %n case(s)</source>
            <translation>
                <numerusform>Duplicate %n case</numerusform>
                <numerusform>Duplicate %n cases</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>Paste %n case(s)</source>
            <translation>
                <numerusform>Paste %n case</numerusform>
                <numerusform>Paste %n cases</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>Delete %n case(s)</source>
            <translation>
                <numerusform>Delete %n case</numerusform>
                <numerusform>Delete %n cases</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>The catalogue does not know the procedure of %n case(s).</source>
            <translation>
                <numerusform>The catalogue does not know the procedure of %n case.</numerusform>
                <numerusform>The catalogue does not know the procedures of %n cases.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n case(s)</source>
            <translation>
                <numerusform>%n case</numerusform>
                <numerusform>%n cases</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::PrintPreview</name>
        <message numerus="yes">
            <source>%n page(s)</source>
            <translation>
                <numerusform>%n page</numerusform>
                <numerusform>%n pages</numerusform>
            </translation>
        </message>
    </context>
</TS>
