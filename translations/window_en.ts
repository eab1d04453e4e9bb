<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
    <context>
        <name>pabellon::DayFiles</name>
        <message numerus="yes">
            <source>%n postponed case(s) carried over.</source>
            <translation>
                <numerusform>%n postponed case carried over.</numerusform>
                <numerusform>%n postponed cases carried over.</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::NoticeBar</name>
        <message numerus="yes">
            <source>This table is approved and locked, but it breaks %n rule(s).</source>
            <translation>
                <numerusform>This table is approved and locked, but it breaks %n rule.</numerusform>
                <numerusform>This table is approved and locked, but it breaks %n rules.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>The table breaks %n rule(s). Optimising again fits the other cases around those that are pinned.</source>
            <translation>
                <numerusform>The table breaks %n rule. Optimising again fits the other cases around those that are pinned.</numerusform>
                <numerusform>The table breaks %n rules. Optimising again fits the other cases around those that are pinned.</numerusform>
            </translation>
        </message>
        <message numerus="yes">
            <source>%n clash(es) marked.</source>
            <translation>
                <numerusform>%n clash is marked.</numerusform>
                <numerusform>%n clashes are marked.</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::StatusLine</name>
        <message numerus="yes">
            <source>%n conflict(s)</source>
            <translation>
                <numerusform>%n conflict</numerusform>
                <numerusform>%n conflicts</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::WindowActions</name>
        <message numerus="yes">
            <source>This table has %n conflict(s). Approve it all the same?</source>
            <translation>
                <numerusform>This table has %n conflict. Approve it all the same?</numerusform>
                <numerusform>This table has %n conflicts. Approve it all the same?</numerusform>
            </translation>
        </message>
    </context>
</TS>
