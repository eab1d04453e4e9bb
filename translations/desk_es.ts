<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>CaseFields</name>
    <message>
        <source>Procedure</source>
        <translation>Procedimiento</translation>
    </message>
    <message>
        <source>If the catalogue knows it, it fills in the times.</source>
        <translation>Si figura en el catálogo, los tiempos se completan solos.</translation>
    </message>
    <message>
        <source>Specialty</source>
        <translation>Especialidad</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Tiempos</translation>
    </message>
    <message>
        <source>Surgery</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>How long the surgery takes on average, without setup or cleaning.</source>
        <translation>Lo que dura la cirugía en promedio, sin preparación ni limpieza.</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Variación</translation>
    </message>
    <message>
        <source>The standard deviation of the surgery&apos;s length. If empty, 30% of it.</source>
        <translation>La desviación estándar de la duración. Si se deja vacía, el 30 % de esta.</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Preparación</translation>
    </message>
    <message>
        <source>From the patient entering the room to the start of surgery.</source>
        <translation>Desde que el paciente entra al quirófano hasta que empieza la cirugía.</translation>
    </message>
    <message>
        <source>Cleaning</source>
        <translation>Limpieza</translation>
    </message>
    <message>
        <source>From the patient leaving until the room is ready again.</source>
        <translation>Desde que sale el paciente hasta que el quirófano vuelve a estar listo.</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recuperación</translation>
    </message>
    <message>
        <source>How long the patient holds a bed. With 0, none is needed.</source>
        <translation>El tiempo que el paciente ocupa una cama. Con 0, no la necesita.</translation>
    </message>
    <message>
        <source>Surgeon&apos;s rest</source>
        <translation>Descanso del cirujano</translation>
    </message>
    <message>
        <source>Before the surgeon can begin another surgery.</source>
        <translation>Antes de que el cirujano pueda empezar otra cirugía.</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Necesidades</translation>
    </message>
    <message>
        <source>Resources</source>
        <translation>Recursos</translation>
    </message>
    <message>
        <source>Equipment and staff, from the Theatre page&apos;s list.</source>
        <translation>Equipos y personal, de la lista de la página Quirófanos.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Allowed rooms</source>
        <translation>Quirófanos aptos</translation>
    </message>
    <message>
        <source>With none ticked, it may go in any room.</source>
        <translation>Si no marca ninguno, puede ir en cualquier quirófano.</translation>
    </message>
    <message>
        <source>Any room</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Kind of bed</source>
        <translation>Tipo de cama</translation>
    </message>
    <message>
        <source>Place in the day</source>
        <translation>Lugar en el día</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioritaria</translation>
    </message>
    <message>
        <source>First in its room, and never postponed or cancelled.</source>
        <translation>Va primera en su quirófano y nunca se aplaza ni se suspende.</translation>
    </message>
    <message>
        <source>Must do</source>
        <translation>Inaplazable</translation>
    </message>
    <message>
        <source>Never postponed or cancelled.</source>
        <translation>Nunca se aplaza ni se suspende.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>In its room, early cases go first and late ones last.</source>
        <translation>En su quirófano, va antes o después que las cirugías normales.</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Al principio</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Al final</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>No antes de</translation>
    </message>
    <message>
        <source>The earliest time at which it may enter the room.</source>
        <translation>La hora más temprana a la que puede entrar al quirófano.</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Not after</source>
        <translation>No después de</translation>
    </message>
    <message>
        <source>The latest time at which it may enter the room.</source>
        <translation>La hora más tardía a la que puede entrar al quirófano.</translation>
    </message>
    <message>
        <source>Pinned room</source>
        <translation>Quirófano fijado</translation>
    </message>
    <message>
        <source>Optimising keeps it in this room.</source>
        <translation>Al optimizar, se mantiene en este quirófano.</translation>
    </message>
    <message>
        <source>Not pinned</source>
        <translation>Sin fijar</translation>
    </message>
    <message>
        <source>Pinned start</source>
        <translation>Hora fijada</translation>
    </message>
    <message>
        <source>Optimising keeps it at this time.</source>
        <translation>Al optimizar, se mantiene a esta hora.</translation>
    </message>
    <message>
        <source>Costs and notes</source>
        <translation>Costes y notas</translation>
    </message>
    <message>
        <source>Cost weight</source>
        <translation>Peso en el coste</translation>
    </message>
    <message>
        <source>Multiplies its costs of waiting and overtime. If empty, 1, or 2 with priority.</source>
        <translation>Multiplica sus costes de espera y de horas extra. Si se deja vacío, 1, o 2 si es prioritaria.</translation>
    </message>
    <message>
        <source>Cancelling cost</source>
        <translation>Coste de suspender</translation>
    </message>
    <message>
        <source>In regular minutes of a room. If empty, it follows the case&apos;s length and weight.</source>
        <translation>En minutos ordinarios de quirófano. Si se deja vacío, depende de la duración y del peso de la cirugía.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Printed on the table, even when patients&apos; names are hidden.</source>
        <translation>Se imprimen en la programación, aunque se oculten los nombres de los pacientes.</translation>
    </message>
    <message>
        <source>Booked</source>
        <translation>Programada</translation>
    </message>
    <message>
        <source>Postponed</source>
        <translation>Aplazada</translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation>Aún no</translation>
    </message>
    <message>
        <source>Surgeon</source>
        <translation>Cirujano</translation>
    </message>
    <message>
        <source>A new name is added to the theatre&apos;s surgeons.</source>
        <translation>Un nombre nuevo se incorpora a la lista de cirujanos.</translation>
    </message>
</context>
<context>
    <name>CodecText</name>
    <message>
        <source>Recovery</source>
        <translation>URPA</translation>
    </message>
    <message>
        <source>Intensive care</source>
        <translation>UCI</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
</context>
<context>
    <name>EditText</name>
    <message>
        <source>Change “%1”</source>
        <translation>Cambiar «%1»</translation>
    </message>
    <message>
        <source>case %1</source>
        <translation>la cirugía %1</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Renombrar %1</translation>
    </message>
    <message>
        <source>Change “%1” of %2</source>
        <translation>Cambiar «%1» de %2</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>--paper takes a4 or letter, not “%1”.</source>
        <translation>--paper admite a4 o letter, no «%1».</translation>
    </message>
    <message>
        <source>%1 is the file being read. Export to another name.</source>
        <translation>%1 es el archivo que se está leyendo. Exporte con otro nombre.</translation>
    </message>
    <message>
        <source>Its booking breaks a rule. %1</source>
        <translation>Tal como está programada, incumple una regla. %1</translation>
    </message>
    <message>
        <source>under 1%</source>
        <translation>menor del 1 %</translation>
    </message>
    <message>
        <source>over 99%</source>
        <translation>mayor del 99 %</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>del %1 %</translation>
    </message>
    <message>
        <source>Its start is pinned to %1.</source>
        <translation>Su inicio está fijado a las %1.</translation>
    </message>
    <message>
        <source>No rule keeps it from starting at %1. Booking it %2 later leaves slack for delays.</source>
        <translation>Ninguna regla le impide empezar a las %1. Programarla %2 más tarde deja holgura para los retrasos.</translation>
    </message>
    <message>
        <source>%1 Starts go in steps of %2.</source>
        <translation>%1 Los inicios van en intervalos de %2.</translation>
    </message>
    <message>
        <source>Its chance of starting on time is %1, and its mean delay is %2.</source>
        <translation>Su probabilidad de empezar a la hora es %1, y su retraso medio es de %2.</translation>
    </message>
    <message>
        <source>Its chance of starting on time is %1.</source>
        <translation>Su probabilidad de empezar a la hora es %1.</translation>
    </message>
    <message>
        <source>It must be done, so it is never cancelled.</source>
        <translation>Debe hacerse este día, así que nunca se suspende.</translation>
    </message>
    <message>
        <source>Its chance of being cancelled at the last minute is %1.</source>
        <translation>Su probabilidad de suspenderse a última hora es %1.</translation>
    </message>
    <message>
        <source>Within the delay margin (β) it starts by %1 and ends by %2.</source>
        <translation>Dentro del margen de retraso (β), empieza a más tardar a las %1 y termina a más tardar a las %2.</translation>
    </message>
    <message>
        <source>room time</source>
        <translation>tiempo de quirófano</translation>
    </message>
    <message>
        <source>time in “%1” beds</source>
        <translation>camas de tipo «%1»</translation>
    </message>
    <message>
        <source>time in recovery beds</source>
        <translation>camas de recuperación</translation>
    </message>
    <message>
        <source>The bottleneck is %1: the list needs %2, and regular hours offer %3.</source>
        <translation>Cuello de botella: %1. La lista necesita %2 y el horario ordinario ofrece %3.</translation>
    </message>
    <message>
        <source>No one thing is short. Most in demand is %1: the list needs %2, and regular hours offer %3.</source>
        <translation>Nada escasea en particular. Lo más solicitado: %1. La lista necesita %2 y el horario ordinario ofrece %3.</translation>
    </message>
    <message>
        <source>Rooms stand idle for %2 in all, waiting for %1.</source>
        <translation>Los quirófanos pasan %2 en total a la espera de %1.</translation>
    </message>
    <message>
        <source>Rooms stand idle for %1 in all to keep one free for emergencies.</source>
        <translation>Los quirófanos pasan %1 en total sin uso para dejar uno libre para urgencias.</translation>
    </message>
    <message>
        <source>Keeping it would cost about the same as postponing it.</source>
        <translation>Mantenerla costaría casi lo mismo que aplazarla.</translation>
    </message>
    <message>
        <source>Keeping it would cost about %1 more than postponing it.</source>
        <translation>Mantenerla costaría alrededor de %1 más que aplazarla.</translation>
    </message>
    <message>
        <source>Keeping it would cost about %1 less than this table does.</source>
        <translation>Mantenerla costaría alrededor de %1 menos que esta programación.</translation>
    </message>
    <message>
        <source>With it the last room would close at %1; now it closes at %2.</source>
        <translation>Con ella, el último quirófano cerraría a las %1; ahora cierra a las %2.</translation>
    </message>
    <message>
        <source>It would go in %1 at %2, with the rest optimised around it.</source>
        <translation>Iría en %1 a las %2, con el resto optimizado a su alrededor.</translation>
    </message>
    <message>
        <source>Case %1 would be postponed instead.</source>
        <translation>En su lugar se aplazaría la cirugía %1.</translation>
    </message>
    <message>
        <source>Cases %1 would be postponed instead.</source>
        <translation>En su lugar se aplazarían las cirugías %1.</translation>
    </message>
    <message>
        <source>Expected overtime would go from %1 to %2.</source>
        <translation>Las horas extra previstas pasarían de %1 a %2.</translation>
    </message>
    <message>
        <source>The day has no case called “%1”.</source>
        <translation>El día no tiene ninguna cirugía llamada «%1».</translation>
    </message>
    <message>
        <source>No table was found that keeps it and meets the rules.</source>
        <translation>No se encontró ninguna programación que la mantenga y cumpla las reglas.</translation>
    </message>
    <message>
        <source>It is first in %1, which opens at %2.</source>
        <translation>Es la primera de %1, que abre a las %2.</translation>
    </message>
    <message>
        <source>It follows case %3 in %1, which is clean at %2.</source>
        <translation>Sigue a la cirugía %3 en %1, que queda limpio a las %2.</translation>
    </message>
    <message>
        <source>It follows case %3 in %1, and the delay margin (β) lasts until %2.</source>
        <translation>Sigue a la cirugía %3 en %1, y el margen de retraso (β) dura hasta las %2.</translation>
    </message>
    <message>
        <source>Its earliest allowed start is %2.</source>
        <translation>No puede empezar antes de las %2.</translation>
    </message>
    <message>
        <source>The surgery waits for %1, who arrives at %2.</source>
        <translation>La cirugía espera a %1, que llega a las %2.</translation>
    </message>
    <message>
        <source>The surgery waits for %1, free at %2 after case %3.</source>
        <translation>La cirugía espera a %1, que queda libre a las %2 tras la cirugía %3.</translation>
    </message>
    <message>
        <source>It waits for %1, free at %2 after case %3.</source>
        <translation>Está a la espera de %1, que queda libre a las %2 tras la cirugía %3.</translation>
    </message>
    <message>
        <source>Its surgery cannot end before a bed is free, at %2 after case %3.</source>
        <translation>No puede terminar antes de que quede libre una cama, a las %2, tras la cirugía %3.</translation>
    </message>
    <message>
        <source>Until %2, %1 is the only room that could take an emergency in time.</source>
        <translation>Hasta las %2, %1 es el único quirófano que podría recibir una urgencia a tiempo.</translation>
    </message>
    <message>
        <source>Type a number, such as %1.</source>
        <translation>Escriba un número, como %1.</translation>
    </message>
    <message>
        <source>Type a whole number.</source>
        <translation>Escriba un número entero.</translation>
    </message>
    <message>
        <source>That number is too large.</source>
        <translation>Ese número es demasiado grande.</translation>
    </message>
    <message>
        <source>Type minutes, such as 90, or hours, such as 1:30.</source>
        <translation>Escriba minutos, como 90, u horas, como 1:30.</translation>
    </message>
    <message>
        <source>Type a time, such as 14:30.</source>
        <translation>Escriba una hora, como 14:30.</translation>
    </message>
    <message>
        <source>Type a date as day/month/year.</source>
        <translation>Escriba la fecha como día/mes/año.</translation>
    </message>
    <message>
        <source>Type a date as month/day/year.</source>
        <translation>Escriba la fecha como mes/día/año.</translation>
    </message>
    <message>
        <source>The room would close at %1, before it opens at %2.</source>
        <translation>El quirófano cerraría a las %1, antes de abrir a las %2.</translation>
    </message>
    <message>
        <source>%1: the file&apos;s ending chooses its format, and the choices are %2.</source>
        <translation>%1: la extensión del archivo decide su formato, y las opciones son %2.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>A text is over the limit of %1 characters for a cell.</source>
        <translation>Un texto supera el límite de %1 caracteres de una celda.</translation>
    </message>
</context>
<context>
    <name>ExportText</name>
    <message>
        <source>The day has no table yet. Optimising…</source>
        <translation>El día aún no tiene programación. Optimizando…</translation>
    </message>
    <message>
        <source>The table breaks the rules, so nothing was written. Mend it, make another with “pabellon solve”, or add --force.</source>
        <translation>La programación incumple las reglas, así que no se escribió nada. Corríjala, haga otra con «pabellon solve» o añada --force.</translation>
    </message>
    <message>
        <source>Write the table as a PDF, a spreadsheet or a picture</source>
        <translation>Escribe la programación como PDF, hoja de cálculo o imagen</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>OUT</source>
        <translation>SALIDA</translation>
    </message>
    <message>
        <source>The file to write: .pdf, .xlsx, .csv, .png or .svg; or .lp for the makespan model</source>
        <translation>El archivo que se escribe: .pdf, .xlsx, .csv, .png o .svg; o .lp para el modelo makespan</translation>
    </message>
    <message>
        <source>The PDF&apos;s paper; by default, the usual one in your country</source>
        <translation>El papel del PDF; por defecto, el habitual en su país</translation>
    </message>
    <message>
        <source>Add pages by surgeon to the PDF</source>
        <translation>Incluye en el PDF páginas por cirujano</translation>
    </message>
    <message>
        <source>Add pages for recovery to the PDF</source>
        <translation>Incluye en el PDF páginas para la URPA</translation>
    </message>
    <message>
        <source>Leave the Gantt out of the PDF</source>
        <translation>Omite el diagrama de Gantt en el PDF</translation>
    </message>
    <message>
        <source>Start a page for each room and each surgeon</source>
        <translation>Empieza una página para cada quirófano y cada cirujano</translation>
    </message>
    <message>
        <source>Draw the Gantt without colour</source>
        <translation>Dibuja el diagrama de Gantt sin color</translation>
    </message>
    <message>
        <source>Leave out patients&apos; names</source>
        <translation>Omite los nombres de los pacientes</translation>
    </message>
    <message>
        <source>Write a table even if it breaks a rule; the exit status is still 3</source>
        <translation>Escribe la programación aunque incumpla una regla; el código de salida sigue siendo 3</translation>
    </message>
    <message>
        <source>An LP file holds the makespan model, whatever the day&apos;s own model is.</source>
        <translation>Un archivo LP contiene el modelo makespan, sea cual sea el modelo del día.</translation>
    </message>
</context>
<context>
    <name>ListingMaker</name>
    <message>
        <source>Conflicts</source>
        <translation>Conflictos</translation>
    </message>
    <message>
        <source>To be resolved before this table is used</source>
        <translation>Deben resolverse antes de usar esta programación</translation>
    </message>
    <message>
        <source>Table by room</source>
        <translation>Programación por quirófano</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procedimiento</translation>
    </message>
    <message>
        <source>Surgeon</source>
        <translation>Cirujano</translation>
    </message>
    <message>
        <source>Resources</source>
        <translation>Recursos</translation>
    </message>
    <message>
        <source>Bed</source>
        <translation>Cama</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>regular hours %1</source>
        <translation>horario ordinario %1</translation>
    </message>
    <message>
        <source>Postponed cases</source>
        <translation>Cirugías aplazadas</translation>
    </message>
    <message>
        <source>Surgery</source>
        <translation>Cirugía</translation>
    </message>
    <message>
        <source>Table by surgeon</source>
        <translation>Programación por cirujano</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Quirófano</translation>
    </message>
    <message>
        <source>No surgeon named</source>
        <translation>Sin cirujano asignado</translation>
    </message>
    <message>
        <source>Recovery, in order of arrival</source>
        <translation>URPA, por orden de llegada</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>Estancia</translation>
    </message>
    <message>
        <source>From room</source>
        <translation>Viene de</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s)</source>
        <translation>
            <numerusform>%n cirugía</numerusform>
            <numerusform>%n cirugías</numerusform>
        </translation>
    </message>
    <message>
        <source>PRIORITY</source>
        <translation>PRIORITARIA</translation>
    </message>
    <message>
        <source>MUST DO</source>
        <translation>INAPLAZABLE</translation>
    </message>
</context>
<context>
    <name>PageFlow</name>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (continuación)</translation>
    </message>
</context>
<context>
    <name>ReportActions</name>
    <message>
        <source>Some values must be corrected before printing or exporting.</source>
        <translation>Hay que corregir algunos valores antes de imprimir o exportar.</translation>
    </message>
    <message>
        <source>There is no table yet.</source>
        <translation>Aún no hay programación.</translation>
    </message>
    <message>
        <source>Optimise the day first.</source>
        <translation>Optimice primero el día.</translation>
    </message>
    <message>
        <source>The table was not exported.</source>
        <translation>No se exportó la programación.</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>CSV list</source>
        <translation>Lista CSV</translation>
    </message>
    <message>
        <source>PNG picture of the Gantt</source>
        <translation>Imagen PNG del diagrama de Gantt</translation>
    </message>
    <message>
        <source>SVG drawing of the Gantt</source>
        <translation>Dibujo SVG del diagrama de Gantt</translation>
    </message>
    <message numerus="yes">
        <source>This table has %n conflict(s).</source>
        <translation>
            <numerusform>Esta programación tiene %n conflicto.</numerusform>
            <numerusform>Esta programación tiene %n conflictos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Go on anyway</source>
        <translation>Continuar de todos modos</translation>
    </message>
    <message>
        <source>The day has changed since this table was made.</source>
        <translation>El día ha cambiado desde que se hizo esta programación.</translation>
    </message>
    <message>
        <source>It breaks no rule, but any cases added since will appear as postponed.</source>
        <translation>No incumple ninguna regla, pero las cirugías incorporadas después aparecerán como aplazadas.</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Exportar la programación</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>Programación %1</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 ya existe.</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Reemplazarlo</translation>
    </message>
</context>
<context>
    <name>ReportText</name>
    <message>
        <source>Surgical table</source>
        <translation>Programación quirúrgica</translation>
    </message>
    <message numerus="yes">
        <source>WARNING: this table has %n unresolved conflict(s)</source>
        <translation>
            <numerusform>ATENCIÓN: esta programación tiene %n conflicto sin resolver</numerusform>
            <numerusform>ATENCIÓN: esta programación tiene %n conflictos sin resolver</numerusform>
        </translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>Aprobada</translation>
    </message>
    <message>
        <source>Not yet approved</source>
        <translation>Pendiente de aprobación</translation>
    </message>
    <message>
        <source>Cases booked: %1 of %2</source>
        <translation>Cirugías programadas: %1 de %2</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Impresa el %1</translation>
    </message>
    <message>
        <source>This day has no cases.</source>
        <translation>Este día no tiene cirugías.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
</context>
<context>
    <name>TableSheets</name>
    <message>
        <source>Table</source>
        <translation>Programación</translation>
    </message>
    <message>
        <source>Beds</source>
        <translation>Camas</translation>
    </message>
    <message>
        <source>Bed</source>
        <translation>Cama</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>Llega</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Sale</translation>
    </message>
    <message>
        <source>From room</source>
        <translation>Viene de</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Tras</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Whole theatre</source>
        <translation>Todos los quirófanos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>Aprobada</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflictos</translation>
    </message>
    <message>
        <source>Postponed cases</source>
        <translation>Cirugías aplazadas</translation>
    </message>
    <message>
        <source>Booked cases</source>
        <translation>Cirugías programadas</translation>
    </message>
    <message>
        <source>Use of regular time</source>
        <translation>Uso del horario ordinario</translation>
    </message>
    <message>
        <source>Starts on time</source>
        <translation>Inicios a la hora</translation>
    </message>
    <message>
        <source>Ends, on average</source>
        <translation>Termina, en promedio</translation>
    </message>
    <message>
        <source>Ends, 9 days in 10 by</source>
        <translation>Termina, 9 de cada 10 días, antes de</translation>
    </message>
    <message>
        <source>Expected overtime (min)</source>
        <translation>Horas extra previstas (min)</translation>
    </message>
    <message>
        <source>Chance of overtime</source>
        <translation>Probabilidad de horas extra</translation>
    </message>
    <message>
        <source>Chance of a cancellation</source>
        <translation>Probabilidad de una suspensión</translation>
    </message>
    <message>
        <source>Simulated days</source>
        <translation>Días simulados</translation>
    </message>
    <message>
        <source>To be resolved before this table is used</source>
        <translation>Deben resolverse antes de usar esta programación</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Dinero</translation>
    </message>
    <message>
        <source>Unit of cost</source>
        <translation>Unidad de coste</translation>
    </message>
    <message>
        <source>Regular minute</source>
        <translation>Minuto ordinario</translation>
    </message>
    <message>
        <source>Expected cost</source>
        <translation>Coste esperado</translation>
    </message>
    <message>
        <source>Standard deviation of the cost</source>
        <translation>Desviación estándar del coste</translation>
    </message>
    <message>
        <source>Cost, 9 days in 10 under</source>
        <translation>Coste, 9 de cada 10 días, menor que</translation>
    </message>
</context>
<context>
    <name>TheatreFields</name>
    <message>
        <source>Opens</source>
        <translation>Abre</translation>
    </message>
    <message>
        <source>Closes</source>
        <translation>Cierra</translation>
    </message>
    <message>
        <source>When its regular hours end.</source>
        <translation>Cuándo termina su horario ordinario.</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Quirófano</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Horas extra</translation>
    </message>
    <message>
        <source>The minutes of overtime allowed. Time past them costs much more.</source>
        <translation>Los minutos de horas extra permitidos. Pasarse de ellos cuesta mucho más.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Of one regular minute. An ordinary room&apos;s is 1.</source>
        <translation>De un minuto ordinario. El de un quirófano corriente es 1.</translation>
    </message>
    <message>
        <source>Emergencies</source>
        <translation>Urgencias</translation>
    </message>
    <message>
        <source>Whether it takes emergencies.</source>
        <translation>Si recibe urgencias.</translation>
    </message>
    <message>
        <source>Bed</source>
        <translation>Cama</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>A case takes only a bed of the kind that it names.</source>
        <translation>Cada cirugía ocupa solo una cama del tipo que indica.</translation>
    </message>
    <message>
        <source>Surgeon</source>
        <translation>Cirujano</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>Llega</translation>
    </message>
    <message>
        <source>No surgery begins earlier. Leave it empty for no limit.</source>
        <translation>Ninguna cirugía empieza antes. Déjelo vacío si no hay límite.</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Se va</translation>
    </message>
    <message>
        <source>No surgery is booked to end later. Leave it empty for no limit.</source>
        <translation>Ninguna cirugía se programa para terminar después. Déjelo vacío si no hay límite.</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Recurso</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>How many there are. A named person is a resource of one unit.</source>
        <translation>Cuántos hay. Una persona concreta es un recurso de una unidad.</translation>
    </message>
    <message>
        <source>Turnaround</source>
        <translation>Reposición</translation>
    </message>
    <message>
        <source>The minutes after a surgery before it can be used again.</source>
        <translation>Los minutos que pasan tras una cirugía hasta que puede volver a usarse.</translation>
    </message>
    <message>
        <source>Day starts at</source>
        <translation>Inicio del día</translation>
    </message>
    <message>
        <source>Rooms&apos; hours move with it. Surgeons&apos; hours and pinned times stay as they are.</source>
        <translation>El horario de los quirófanos se mueve con él. El de los cirujanos y las horas fijadas no cambian.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>El día</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Printed at the top of every page.</source>
        <translation>Se imprime en el encabezado de cada página.</translation>
    </message>
    <message>
        <source>Expected a day</source>
        <translation>Previstas al día</translation>
    </message>
    <message>
        <source>If empty, 4 for each 100 cases.</source>
        <translation>Si se deja vacío, 4 por cada 100 cirugías.</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Espera máxima</translation>
    </message>
    <message>
        <source>At every moment, some room is booked to be free within this time.</source>
        <translation>En todo momento, algún quirófano queda libre dentro de este plazo, según lo programado.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Mean length</source>
        <translation>Duración media</translation>
    </message>
    <message>
        <source>How long an emergency holds a room.</source>
        <translation>El tiempo que una urgencia ocupa un quirófano.</translation>
    </message>
    <message>
        <source>As a multiple of the cost of a regular minute.</source>
        <translation>Como múltiplo del coste de un minuto ordinario.</translation>
    </message>
    <message>
        <source>Cost of a minute</source>
        <translation>Coste de un minuto</translation>
    </message>
    <message>
        <source>Patient waiting</source>
        <translation>De espera</translation>
    </message>
    <message>
        <source>In overtime</source>
        <translation>En horas extra</translation>
    </message>
    <message>
        <source>Past overtime</source>
        <translation>Pasado el límite</translation>
    </message>
    <message>
        <source>Regular, in money</source>
        <translation>Ordinario, en dinero</translation>
    </message>
    <message>
        <source>With this price, costs are shown in money. It never changes the table.</source>
        <translation>Con este precio, los costes se muestran en dinero. Nunca cambia la programación.</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Sin precio</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Starts in steps of</source>
        <translation>Inicios cada</translation>
    </message>
    <message>
        <source>Cancel a late case</source>
        <translation>Suspender por retraso</translation>
    </message>
    <message>
        <source>When a delayed case is cancelled at the last minute, in the simulated days.</source>
        <translation>Cuándo se suspende a última hora una cirugía retrasada, en los días simulados.</translation>
    </message>
    <message>
        <source>If cheaper</source>
        <translation>Si cuesta menos</translation>
    </message>
    <message>
        <source>If past overtime</source>
        <translation>Si pasa el límite</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>As a multiple of the surgery&apos;s mean length.</source>
        <translation>Como múltiplo de la duración media de la cirugía.</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>Surgery lengths</source>
        <translation>Duraciones</translation>
    </message>
    <message>
        <source>Lognormal lengths overrun by more than they fall short, as real ones do.</source>
        <translation>Las duraciones lognormales se alargan más de lo que se acortan, como las reales.</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormales</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normales</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Mínima</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>Days to optimise on</source>
        <translation>Días para optimizar</translation>
    </message>
    <message>
        <source>The simulated days on which tables are compared.</source>
        <translation>Los días simulados con los que se comparan las programaciones.</translation>
    </message>
    <message>
        <source>Days for the figures</source>
        <translation>Días para las cifras</translation>
    </message>
    <message>
        <source>The fresh simulated days from which the figures shown come.</source>
        <translation>Los días simulados, distintos de los anteriores, de los que salen las cifras que se muestran.</translation>
    </message>
</context>
<context>
    <name>TheatreList</name>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete the selected rows</source>
        <translation>Eliminar las filas seleccionadas</translation>
    </message>
    <message>
        <source>Delete %1?</source>
        <translation>¿Eliminar %1?</translation>
    </message>
    <message numerus="yes">
        <source>In use by %n case(s): %1.</source>
        <translation>
            <numerusform>Afecta a %n cirugía: %1.</numerusform>
            <numerusform>Afecta a %n cirugías: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Eliminar %1</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
</context>
<context>
    <name>TickBox</name>
    <message>
        <source>Add some on the Theatre page</source>
        <translation>Se crean en la página Quirófanos</translation>
    </message>
</context>
<context>
    <name>pabellon::CasesPage</name>
    <message>
        <source>Cases</source>
        <translation>Cirugías</translation>
    </message>
    <message>
        <source>No cases yet.
Add one, import a list, or copy rows in a spreadsheet and paste them here.</source>
        <translation>Aún no hay cirugías.
Añada una, importe una lista, o copie filas de una hoja de cálculo y péguelas aquí.</translation>
    </message>
    <message>
        <source>Add case</source>
        <translation>Añadir cirugía</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Fill in from the catalogue</source>
        <translation>Completar con el catálogo</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search the cases</source>
        <translation>Buscar en las cirugías</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Select one case to see and change all its details.</source>
        <translation>Seleccione una cirugía para ver y cambiar todos sus datos.</translation>
    </message>
    <message>
        <source>Add a case</source>
        <translation>Añadir una cirugía</translation>
    </message>
    <message numerus="yes">
        <source>Duplicate %n case(s)</source>
        <translation>
            <numerusform>Duplicar %n cirugía</numerusform>
            <numerusform>Duplicar %n cirugías</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Paste %n case(s)</source>
        <translation>
            <numerusform>Pegar %n cirugía</numerusform>
            <numerusform>Pegar %n cirugías</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete case %1</source>
        <translation>Eliminar la cirugía %1</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n case(s)</source>
        <translation>
            <numerusform>Eliminar %n cirugía</numerusform>
            <numerusform>Eliminar %n cirugías</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The catalogue does not know the procedure of %n case(s).</source>
        <translation>
            <numerusform>El catálogo no conoce el procedimiento de %n cirugía.</numerusform>
            <numerusform>El catálogo no conoce el procedimiento de %n cirugías.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n case(s)</source>
        <translation>
            <numerusform>%n cirugía</numerusform>
            <numerusform>%n cirugías</numerusform>
        </translation>
    </message>
    <message>
        <source>Showing %1 of %2</source>
        <translation>Se muestran %1 de %2</translation>
    </message>
    <message>
        <source>%1 of room time, of %2 in regular hours</source>
        <translation>%1 de quirófano, de %2 en horario ordinario</translation>
    </message>
</context>
<context>
    <name>pabellon::FieldForm</name>
    <message>
        <source>“%1” was not changed. %2</source>
        <translation>No se cambió «%1». %2</translation>
    </message>
</context>
<context>
    <name>pabellon::ItemGrid</name>
    <message>
        <source>Not changed. %1</source>
        <translation>No se cambió. %1</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nada coincide con la búsqueda.</translation>
    </message>
</context>
<context>
    <name>pabellon::PrintPreview</name>
    <message>
        <source>Print preview</source>
        <translation>Vista previa de impresión</translation>
    </message>
    <message>
        <source>Besides the table by room</source>
        <translation>Además de la programación</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>Diagrama de Gantt</translation>
    </message>
    <message>
        <source>Pages by surgeon</source>
        <translation>Páginas por cirujano</translation>
    </message>
    <message>
        <source>Pages for recovery</source>
        <translation>Páginas para la URPA</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>A page for each room or surgeon</source>
        <translation>Una página por quirófano o cirujano</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Blanco y negro</translation>
    </message>
    <message>
        <source>Hide patients&apos; names</source>
        <translation>Ocultar nombres de pacientes</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Guardar como PDF…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s)</source>
        <translation>
            <numerusform>%n página</numerusform>
            <numerusform>%n páginas</numerusform>
        </translation>
    </message>
    <message>
        <source>Surgical table</source>
        <translation>Programación quirúrgica</translation>
    </message>
    <message>
        <source>The table was not printed.</source>
        <translation>No se imprimió la programación.</translation>
    </message>
    <message>
        <source>Check the printer and the pages chosen, or save the table as a PDF.</source>
        <translation>Revise la impresora y las páginas elegidas, o guarde la programación como PDF.</translation>
    </message>
</context>
<context>
    <name>pabellon::TheatrePage</name>
    <message>
        <source>Rooms</source>
        <translation>Quirófanos</translation>
    </message>
    <message>
        <source>OR</source>
        <translation>Quirófano</translation>
    </message>
    <message>
        <source>Add a room</source>
        <translation>Añadir un quirófano</translation>
    </message>
    <message>
        <source>Add a room: no case can be booked without one.</source>
        <translation>Añada un quirófano: sin él no se puede programar ninguna cirugía.</translation>
    </message>
    <message>
        <source>Cases booked there leave the table, and pins to it are lifted. A case that was allowed nowhere else may then go in any room.</source>
        <translation>Las cirugías programadas allí salen de la programación y dejan de estar fijadas a él. La que no admitía otro quirófano podrá ir en cualquiera.</translation>
    </message>
    <message>
        <source>Beds</source>
        <translation>Camas</translation>
    </message>
    <message>
        <source>Bed</source>
        <translation>Cama</translation>
    </message>
    <message>
        <source>Add a bed</source>
        <translation>Añadir una cama</translation>
    </message>
    <message>
        <source>With no beds listed, recovery never holds up the table.</source>
        <translation>Si no hay camas en la lista, la recuperación nunca limita la programación.</translation>
    </message>
    <message>
        <source>They will be given another bed, if one is free.</source>
        <translation>Se les asignará otra cama, si hay alguna libre.</translation>
    </message>
    <message>
        <source>Surgeons</source>
        <translation>Cirujanos</translation>
    </message>
    <message>
        <source>Surgeon</source>
        <translation>Cirujano</translation>
    </message>
    <message>
        <source>Add a surgeon</source>
        <translation>Añadir un cirujano</translation>
    </message>
    <message>
        <source>Surgeons appear here as you name them in cases.</source>
        <translation>Los cirujanos aparecen aquí a medida que los indica en las cirugías.</translation>
    </message>
    <message>
        <source>They will be left with no surgeon.</source>
        <translation>Quedarán sin cirujano.</translation>
    </message>
    <message>
        <source>Equipment and staff</source>
        <translation>Equipos y personal</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Recurso</translation>
    </message>
    <message>
        <source>Add a resource</source>
        <translation>Añadir un recurso</translation>
    </message>
    <message>
        <source>Add what cases have to share, such as a C-arm or an anaesthetist.</source>
        <translation>Añada lo que las cirugías deben compartir, como un arco en C o un anestesista.</translation>
    </message>
    <message>
        <source>They will no longer wait for it.</source>
        <translation>Ya no tendrán que esperarlo.</translation>
    </message>
    <message>
        <source>Keep as my usual theatre</source>
        <translation>Guardar como configuración habitual</translation>
    </message>
    <message>
        <source>New days and imported lists will start with these rooms, beds, surgeons, resources and settings.</source>
        <translation>Los días nuevos y las listas importadas empezarán con estos quirófanos, camas, cirujanos, recursos y ajustes.</translation>
    </message>
    <message>
        <source>Kept as your usual theatre</source>
        <translation>Guardada como habitual</translation>
    </message>
</context>
</TS>
