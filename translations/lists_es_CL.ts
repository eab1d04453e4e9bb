<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_CL" sourcelanguage="en">
    <context>
        <name>Engine</name>
        <message>
            <source>Rows skipped as cancelled or postponed: %1, such as %2.</source>
            <translation>Filas omitidas por estar suspendidas o postergadas: %1, como %2.</translation>
        </message>
        <message>
            <source>It has no room, so it takes that of the row above, %1.</source>
            <translation>No tiene pabellón, así que toma el de la fila anterior, %1.</translation>
        </message>
        <message>
            <source>It has no start, so it follows the room's previous case, at %1.</source>
            <translation>No tiene hora, así que sigue a la cirugía anterior del pabellón, a las %1.</translation>
        </message>
        <message>
            <source>The list has starts but no rooms, so its starts are not used.</source>
            <translation>La lista tiene horas pero no pabellones, así que sus horas no se usan.</translation>
        </message>
        <message>
            <source>It is marked as postponed, but will be planned with the rest.</source>
            <translation>Está marcada como postergada, pero se planificará con las demás.</translation>
        </message>
        <message>
            <source>The list's rooms and starts become the current table.</source>
            <translation>Los pabellones y las horas de la lista pasan a ser la tabla actual.</translation>
        </message>
        <message>
            <source>It lacks a room or a start, so the list's own table counts it as postponed.</source>
            <translation>Le falta el pabellón o la hora, así que la tabla de la lista la cuenta como postergada.</translation>
        </message>
        <message>
            <source>An emergency on the list is planned as a case that must be done.</source>
            <translation>Una urgencia de la lista se planifica como una cirugía que no se puede postergar.</translation>
        </message>
        <message>
            <source>Read as the patient's whole time in the room, so no setup is added.</source>
            <translation>Se lee como todo el tiempo del paciente en el pabellón, así que no se suma preparación.</translation>
        </message>
        <message>
            <source>Rooms that the profile lacks, added with usual hours: %1.</source>
            <translation>Pabellones que no están en el perfil, incluidos con el horario habitual: %1.</translation>
        </message>
        <message>
            <source>Rooms assumed, each open for 8 hours and 2 of overtime: %1.</source>
            <translation>Pabellones supuestos, cada uno con 8 horas y 2 horas extra: %1.</translation>
        </message>
        <message>
            <source>The list's own table is dropped, as it uses more rooms than were asked for.</source>
            <translation>La tabla de la lista se descarta, porque usa más pabellones de los pedidos.</translation>
        </message>
        <message>
            <source>Optimising may move a case out of the room that the list gives it.</source>
            <translation>Al optimizar, una cirugía puede salir del pabellón que le da la lista.</translation>
        </message>
        <message>
            <source>The rooms are taken to open at %1.</source>
            <translation>Se supone que los pabellones abren a las %1.</translation>
        </message>
    </context>
    <context>
        <name>ImportActions</name>
        <message>
            <source>Every list that you import from now on starts with these rooms, beds, surgeons' hours, resources and costs.</source>
            <translation>Cada lista que importe desde ahora partirá con estos pabellones, camas, horarios de cirujanos, recursos y costos.</translation>
        </message>
    </context>
    <context>
        <name>ImportText</name>
        <message>
            <source>Save the day's theatre as a profile</source>
            <translation>Guardar los pabellones, camas y recursos del día como perfil</translation>
        </message>
    </context>
    <context>
        <name>ListField</name>
        <message>
            <source>Room</source>
            <translation>Pabellón</translation>
        </message>
        <message>
            <source>Time in the room</source>
            <translation>Tiempo en pabellón</translation>
        </message>
        <message>
            <source>Allowed rooms</source>
            <translation>Pabellones permitidos</translation>
        </message>
        <message>
            <source>Must do</source>
            <translation>Impostergable</translation>
        </message>
        <message>
            <source>Pinned room</source>
            <translation>Pabellón fijado</translation>
        </message>
        <message>
            <source>Cancelling cost</source>
            <translation>Costo de suspensión</translation>
        </message>
        <message>
            <source>Into the room</source>
            <translation>Entrada a pabellón</translation>
        </message>
        <message>
            <source>Out of the room</source>
            <translation>Salida de pabellón</translation>
        </message>
    </context>
    <context>
        <name>ListHelp</name>
        <message>
            <source>How many rooms a list's day has</source>
            <translation>Cuántos pabellones tiene el día de una lista</translation>
        </message>
        <message>
            <source>When its rooms open</source>
            <translation>A qué hora abren sus pabellones</translation>
        </message>
        <message>
            <source>Keep each case in the room that the list gives it</source>
            <translation>Mantener cada cirugía en el pabellón que le da la lista</translation>
        </message>
        <message>
            <source>The theatre's rooms, beds, surgeons, resources and costs</source>
            <translation>Los pabellones, camas, cirujanos, recursos y costos del hospital</translation>
        </message>
    </context>
    <context>
        <name>ListWriter</name>
        <message>
            <source>Postponed</source>
            <translation>Postergada</translation>
        </message>
    </context>
    <context>
        <name>TheatreNames</name>
        <message>
            <source>OR %1</source>
            <translation>Pabellón %1</translation>
        </message>
    </context>
    <context>
        <name>pabellon::lists::ImportDialog</name>
        <message>
            <source>&amp;Keep each case in its room</source>
            <translation>&amp;Mantener cada cirugía en su pabellón</translation>
        </message>
        <message>
            <source>&amp;Rooms</source>
            <translation>Pa&amp;bellones</translation>
        </message>
    </context>
</TS>
