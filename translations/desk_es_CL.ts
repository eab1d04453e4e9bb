<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_CL" sourcelanguage="en">
    <context>
        <name>CaseFields</name>
        <message>
            <source>From the patient entering the room to the start of surgery.</source>
            <translation>Desde que el paciente entra al pabellón hasta que empieza la cirugía.</translation>
        </message>
        <message>
            <source>From the patient leaving until the room is ready again.</source>
            <translation>Desde que sale el paciente hasta que el pabellón vuelve a estar listo.</translation>
        </message>
        <message>
            <source>Equipment and staff, from the Theatre page's list.</source>
            <translation>Equipos y personal, de la lista de la página Pabellones.</translation>
        </message>
        <message>
            <source>Allowed rooms</source>
            <translation>Pabellones aptos</translation>
        </message>
        <message>
            <source>With none ticked, it may go in any room.</source>
            <translation>Si no marca ninguno, puede ir en cualquier pabellón.</translation>
        </message>
        <message>
            <source>First in its room, and never postponed or cancelled.</source>
            <translation>Va primera en su pabellón y nunca se posterga ni se suspende.</translation>
        </message>
        <message>
            <source>Must do</source>
            <translation>Impostergable</translation>
        </message>
        <message>
            <source>Never postponed or cancelled.</source>
            <translation>Nunca se posterga ni se suspende.</translation>
        </message>
        <message>
            <source>In its room, early cases go first and late ones last.</source>
            <translation>En su pabellón, va antes o después que las cirugías normales.</translation>
        </message>
        <message>
            <source>The earliest time at which it may enter the room.</source>
            <translation>La hora más temprana a la que puede entrar al pabellón.</translation>
        </message>
        <message>
            <source>The latest time at which it may enter the room.</source>
            <translation>La hora más tardía a la que puede entrar al pabellón.</translation>
        </message>
        <message>
            <source>Pinned room</source>
            <translation>Pabellón fijado</translation>
        </message>
        <message>
            <source>Optimising keeps it in this room.</source>
            <translation>Al optimizar, se mantiene en este pabellón.</translation>
        </message>
        <message>
            <source>Costs and notes</source>
            <translation>Costos y notas</translation>
        </message>
        <message>
            <source>Cost weight</source>
            <translation>Peso en el costo</translation>
        </message>
        <message>
            <source>Multiplies its costs of waiting and overtime. If empty, 1, or 2 with priority.</source>
            <translation>Multiplica sus costos de espera y de horas extra. Si se deja vacío, 1, o 2 si es prioritaria.</translation>
        </message>
        <message>
            <source>Cancelling cost</source>
            <translation>Costo de suspender</translation>
        </message>
        <message>
            <source>In regular minutes of a room. If empty, it follows the case's length and weight.</source>
            <translation>En minutos ordinarios de pabellón. Si se deja vacío, depende de la duración y del peso de la cirugía.</translation>
        </message>
        <message>
            <source>Printed on the table, even when patients' names are hidden.</source>
            <translation>Se imprimen en la tabla, aunque se oculten los nombres de los pacientes.</translation>
        </message>
        <message>
            <source>Postponed</source>
            <translation>Postergada</translation>
        </message>
    </context>
    <context>
        <name>CodecText</name>
        <message>
            <source>Recovery</source>
            <translation>Recuperación</translation>
        </message>
    </context>
    <context>
        <name>Engine</name>
        <message>
            <source>room time</source>
            <translation>tiempo de pabellón</translation>
        </message>
        <message>
            <source>Rooms stand idle for %2 in all, waiting for %1.</source>
            <translation>Los pabellones pasan %2 en total a la espera de %1.</translation>
        </message>
        <message>
            <source>Rooms stand idle for %1 in all to keep one free for emergencies.</source>
            <translation>Los pabellones pasan %1 en total sin uso para dejar uno libre para urgencias.</translation>
        </message>
        <message>
            <source>Keeping it would cost about the same as postponing it.</source>
            <translation>Mantenerla costaría casi lo mismo que postergarla.</translation>
        </message>
        <message>
            <source>Keeping it would cost about %1 more than postponing it.</source>
            <translation>Mantenerla costaría alrededor de %1 más que postergarla.</translation>
        </message>
        <message>
            <source>Keeping it would cost about %1 less than this table does.</source>
            <translation>Mantenerla costaría alrededor de %1 menos que esta tabla.</translation>
        </message>
        <message>
            <source>With it the last room would close at %1; now it closes at %2.</source>
            <translation>Con ella, el último pabellón cerraría a las %1; ahora cierra a las %2.</translation>
        </message>
        <message>
            <source>Case %1 would be postponed instead.</source>
            <translation>En su lugar se postergaría la cirugía %1.</translation>
        </message>
        <message>
            <source>Cases %1 would be postponed instead.</source>
            <translation>En su lugar se postergarían las cirugías %1.</translation>
        </message>
        <message>
            <source>No table was found that keeps it and meets the rules.</source>
            <translation>No se encontró ninguna tabla que la mantenga y cumpla las reglas.</translation>
        </message>
        <message>
            <source>Until %2, %1 is the only room that could take an emergency in time.</source>
            <translation>Hasta las %2, %1 es el único pabellón que podría recibir una urgencia a tiempo.</translation>
        </message>
        <message>
            <source>The room would close at %1, before it opens at %2.</source>
            <translation>El pabellón cerraría a las %1, antes de abrir a las %2.</translation>
        </message>
    </context>
    <context>
        <name>ExportText</name>
        <message>
            <source>The day has no table yet. Optimising…</source>
            <translation>El día aún no tiene tabla. Optimizando…</translation>
        </message>
        <message>
            <source>The table breaks the rules, so nothing was written. Mend it, make another with “pabellon solve”, or add --force.</source>
            <translation>La tabla incumple las reglas, así que no se escribió nada. Corríjala, haga otra con «pabellon solve» o agregue --force.</translation>
        </message>
        <message>
            <source>Write the table as a PDF, a spreadsheet or a picture</source>
            <translation>Escribe la tabla como PDF, hoja de cálculo o imagen</translation>
        </message>
        <message>
            <source>Add pages for recovery to the PDF</source>
            <translation>Incluye en el PDF páginas para recuperación</translation>
        </message>
        <message>
            <source>Start a page for each room and each surgeon</source>
            <translation>Empieza una página para cada pabellón y cada cirujano</translation>
        </message>
        <message>
            <source>Write a table even if it breaks a rule; the exit status is still 3</source>
            <translation>Escribe la tabla aunque incumpla una regla; el código de salida sigue siendo 3</translation>
        </message>
    </context>
    <context>
        <name>ListingMaker</name>
        <message>
            <source>To be resolved before this table is used</source>
            <translation>Deben resolverse antes de usar esta tabla</translation>
        </message>
        <message>
            <source>Table by room</source>
            <translation>Tabla por pabellón</translation>
        </message>
        <message>
            <source>Postponed cases</source>
            <translation>Cirugías postergadas</translation>
        </message>
        <message>
            <source>Table by surgeon</source>
            <translation>Tabla por cirujano</translation>
        </message>
        <message>
            <source>Room</source>
            <translation>Pabellón</translation>
        </message>
        <message>
            <source>Recovery, in order of arrival</source>
            <translation>Recuperación, por orden de llegada</translation>
        </message>
        <message>
            <source>Stay</source>
            <translation>Estadía</translation>
        </message>
        <message>
            <source>MUST DO</source>
            <translation>IMPOSTERGABLE</translation>
        </message>
    </context>
    <context>
        <name>ReportActions</name>
        <message>
            <source>There is no table yet.</source>
            <translation>Aún no hay tabla.</translation>
        </message>
        <message>
            <source>The table was not exported.</source>
            <translation>No se exportó la tabla.</translation>
        </message>
        <message numerus="yes">
            <source>This table has %n conflict(s).</source>
            <translation>
                <numerusform>Esta tabla tiene %n conflicto.</numerusform>
                <numerusform>Esta tabla tiene %n conflictos.</numerusform>
            </translation>
        </message>
        <message>
            <source>The day has changed since this table was made.</source>
            <translation>El día ha cambiado desde que se hizo esta tabla.</translation>
        </message>
        <message>
            <source>It breaks no rule, but any cases added since will appear as postponed.</source>
            <translation>No incumple ninguna regla, pero las cirugías incorporadas después aparecerán como postergadas.</translation>
        </message>
        <message>
            <source>Export the table</source>
            <translation>Exportar la tabla</translation>
        </message>
        <message>
            <source>Table %1</source>
            <translation>Tabla %1</translation>
        </message>
    </context>
    <context>
        <name>ReportText</name>
        <message>
            <source>Surgical table</source>
            <translation>Tabla quirúrgica</translation>
        </message>
        <message numerus="yes">
            <source>WARNING: this table has %n unresolved conflict(s)</source>
            <translation>
                <numerusform>ATENCIÓN: esta tabla tiene %n conflicto sin resolver</numerusform>
                <numerusform>ATENCIÓN: esta tabla tiene %n conflictos sin resolver</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>TableSheets</name>
        <message>
            <source>Table</source>
            <translation>Tabla</translation>
        </message>
        <message>
            <source>Whole theatre</source>
            <translation>Todos los pabellones</translation>
        </message>
        <message>
            <source>Postponed cases</source>
            <translation>Cirugías postergadas</translation>
        </message>
        <message>
            <source>To be resolved before this table is used</source>
            <translation>Deben resolverse antes de usar esta tabla</translation>
        </message>
        <message>
            <source>Unit of cost</source>
            <translation>Unidad de costo</translation>
        </message>
        <message>
            <source>Expected cost</source>
            <translation>Costo esperado</translation>
        </message>
        <message>
            <source>Standard deviation of the cost</source>
            <translation>Desviación estándar del costo</translation>
        </message>
        <message>
            <source>Cost, 9 days in 10 under</source>
            <translation>Costo, 9 de cada 10 días, menor que</translation>
        </message>
    </context>
    <context>
        <name>TheatreFields</name>
        <message>
            <source>Room</source>
            <translation>Pabellón</translation>
        </message>
        <message>
            <source>Cost</source>
            <translation>Costo</translation>
        </message>
        <message>
            <source>Of one regular minute. An ordinary room's is 1.</source>
            <translation>De un minuto ordinario. El de un pabellón corriente es 1.</translation>
        </message>
        <message>
            <source>Rooms' hours move with it. Surgeons' hours and pinned times stay as they are.</source>
            <translation>El horario de los pabellones se mueve con él. El de los cirujanos y las horas fijadas no cambian.</translation>
        </message>
        <message>
            <source>At every moment, some room is booked to be free within this time.</source>
            <translation>En todo momento, algún pabellón queda libre dentro de este plazo, según lo programado.</translation>
        </message>
        <message>
            <source>How long an emergency holds a room.</source>
            <translation>El tiempo que una urgencia ocupa un pabellón.</translation>
        </message>
        <message>
            <source>As a multiple of the cost of a regular minute.</source>
            <translation>Como múltiplo del costo de un minuto ordinario.</translation>
        </message>
        <message>
            <source>Cost of a minute</source>
            <translation>Costo de un minuto</translation>
        </message>
        <message>
            <source>With this price, costs are shown in money. It never changes the table.</source>
            <translation>Con este precio, los costos se muestran en dinero. Nunca cambia la tabla.</translation>
        </message>
        <message>
            <source>Cancel a late case</source>
            <translation>Suspender por atraso</translation>
        </message>
        <message>
            <source>The simulated days on which tables are compared.</source>
            <translation>Los días simulados con los que se comparan las tablas.</translation>
        </message>
    </context>
    <context>
        <name>TickBox</name>
        <message>
            <source>Add some on the Theatre page</source>
            <translation>Se crean en la página Pabellones</translation>
        </message>
    </context>
    <context>
        <name>pabellon::CasesPage</name>
        <message>
            <source>No cases yet.
Add one, import a list, or copy rows in a spreadsheet and paste them here.</source>
            <translation>Aún no hay cirugías.
Agregue una, importe una lista, o copie filas de una hoja de cálculo y péguelas aquí.</translation>
        </message>
        <message>
            <source>Add case</source>
            <translation>Agregar cirugía</translation>
        </message>
        <message>
            <source>Add a case</source>
            <translation>Agregar una cirugía</translation>
        </message>
        <message>
            <source>%1 of room time, of %2 in regular hours</source>
            <translation>%1 de pabellón, de %2 en horario ordinario</translation>
        </message>
    </context>
    <context>
        <name>pabellon::PrintPreview</name>
        <message>
            <source>Besides the table by room</source>
            <translation>Además de la tabla</translation>
        </message>
        <message>
            <source>Pages for recovery</source>
            <translation>Páginas para recuperación</translation>
        </message>
        <message>
            <source>A page for each room or surgeon</source>
            <translation>Una página por pabellón o cirujano</translation>
        </message>
        <message>
            <source>Surgical table</source>
            <translation>Tabla quirúrgica</translation>
        </message>
        <message>
            <source>The table was not printed.</source>
            <translation>No se imprimió la tabla.</translation>
        </message>
        <message>
            <source>Check the printer and the pages chosen, or save the table as a PDF.</source>
            <translation>Revise la impresora y las páginas elegidas, o guarde la tabla como PDF.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::TheatrePage</name>
        <message>
            <source>Rooms</source>
            <translation>Pabellones</translation>
        </message>
        <message>
            <source>OR</source>
            <translation>Pabellón</translation>
        </message>
        <message>
            <source>Add a room</source>
            <translation>Agregar un pabellón</translation>
        </message>
        <message>
            <source>Add a room: no case can be booked without one.</source>
            <translation>Agregue un pabellón: sin él no se puede programar ninguna cirugía.</translation>
        </message>
        <message>
            <source>Cases booked there leave the table, and pins to it are lifted. A case that was allowed nowhere else may then go in any room.</source>
            <translation>Las cirugías programadas allí salen de la tabla y dejan de estar fijadas a él. La que no admitía otro pabellón podrá ir en cualquiera.</translation>
        </message>
        <message>
            <source>Add a bed</source>
            <translation>Agregar una cama</translation>
        </message>
        <message>
            <source>With no beds listed, recovery never holds up the table.</source>
            <translation>Si no hay camas en la lista, la recuperación nunca limita la tabla.</translation>
        </message>
        <message>
            <source>Add a surgeon</source>
            <translation>Agregar un cirujano</translation>
        </message>
        <message>
            <source>Add a resource</source>
            <translation>Agregar un recurso</translation>
        </message>
        <message>
            <source>Add what cases have to share, such as a C-arm or an anaesthetist.</source>
            <translation>Agregue lo que las cirugías deben compartir, como un arco en C o un anestesista.</translation>
        </message>
        <message>
            <source>New days and imported lists will start with these rooms, beds, surgeons, resources and settings.</source>
            <translation>Los días nuevos y las listas importadas empezarán con estos pabellones, camas, cirujanos, recursos y ajustes.</translation>
        </message>
    </context>
</TS>
