<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
    <context>
        <name>pabellon::CatalogueDialog</name>
        <message numerus="yes">
            <source>%Ln procedure(s).</source>
            <translation>
                <numerusform>%Ln procedure.</numerusform>
                <numerusform>%Ln procedures.</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::CatalogueModel</name>
        <message numerus="yes">
            <source>%Ln past case(s)</source>
            <translation>
                <numerusform>%Ln past case</numerusform>
                <numerusform>%Ln past cases</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::lists::ImportDialog</name>
        <message numerus="yes">
            <source>%n case(s), with %1 of surgery</source>
            <translation>
                <numerusform>%n case, with %1 of surgery</numerusform>
                <numerusform>%n cases, with %1 of surgery</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::lists::LearnDialog</name>
        <message numerus="yes">
            <source>%n procedure(s) learnt</source>
            <translation>
                <numerusform>%n procedure learnt</numerusform>
                <numerusform>%n procedures learnt</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::lists::SheetPanel</name>
        <message numerus="yes">
            <source>%n problem(s) to mend first.</source>
            <translation>
                <numerusform>%n problem to mend first.</numerusform>
                <numerusform>%n problems to mend first.</numerusform>
            </translation>
        </message>
    </context>
</TS>
