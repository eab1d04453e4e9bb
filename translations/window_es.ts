<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Engine</name>
    <message>
        <source>There is not enough memory. Use fewer scenarios or a smaller day.</source>
        <translation>No hay memoria suficiente. Use menos escenarios o un día más pequeño.</translation>
    </message>
</context>
<context>
    <name>GanttWords</name>
    <message>
        <source>longest %1</source>
        <translation>máxima %1</translation>
    </message>
    <message>
        <source>longest %1, limit %2</source>
        <translation>máxima %1, límite %2</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgencia</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Suspendida</translation>
    </message>
    <message>
        <source>On time %1 or more</source>
        <translation>Puntual el %1 o más</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>Del %1 al %2</translation>
    </message>
    <message>
        <source>Under %1, or cancelled %2 or more</source>
        <translation>Menos del %1, o se suspende el %2 o más</translation>
    </message>
    <message>
        <source>⚠ conflicts</source>
        <translation>⚠ conflictos</translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation>%1 de uso</translation>
    </message>
    <message>
        <source>Emergency wait</source>
        <translation>Espera de urgencias</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Preparación</translation>
    </message>
    <message>
        <source>Cleaning or rest</source>
        <translation>Limpieza o pausa</translation>
    </message>
    <message>
        <source>9 in 10 end by</source>
        <translation>Fin 9 de cada 10 días</translation>
    </message>
    <message>
        <source>Latest start and finish</source>
        <translation>Inicio y fin más tardíos</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>Movida</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>Conflicto</translation>
    </message>
    <message>
        <source>As booked</source>
        <translation>Lo programado</translation>
    </message>
    <message>
        <source>Waiting for a bed</source>
        <translation>Esperando cama</translation>
    </message>
    <message>
        <source>Surgeon: %1</source>
        <translation>Cirujano: %1</translation>
    </message>
    <message>
        <source>Resources: %1</source>
        <translation>Recursos: %1</translation>
    </message>
    <message>
        <source>Recovery: %1, %2</source>
        <translation>Recuperación: %1, %2</translation>
    </message>
    <message>
        <source>Chance of starting on time: %1</source>
        <translation>Probabilidad de empezar a la hora: %1</translation>
    </message>
    <message>
        <source>Chance of being cancelled: %1</source>
        <translation>Probabilidad de suspensión: %1</translation>
    </message>
    <message>
        <source>Room free by %1 on 9 days in 10</source>
        <translation>Quirófano libre antes de las %1 en 9 de cada 10 días</translation>
    </message>
    <message>
        <source>Latest start %1, latest finish %2</source>
        <translation>Inicio más tardío %1, fin más tardío %2</translation>
    </message>
    <message>
        <source>On this day: cancelled at %1</source>
        <translation>Este día: suspendida a las %1</translation>
    </message>
    <message>
        <source>On this day: %1</source>
        <translation>Este día: %1</translation>
    </message>
    <message>
        <source>Started %1 late</source>
        <translation>Empezó con %1 de retraso</translation>
    </message>
    <message>
        <source>Waited %1 for a bed</source>
        <translation>Esperó cama %1</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Quirófanos</translation>
    </message>
    <message>
        <source>Recovery beds</source>
        <translation>Camas de la URPA</translation>
    </message>
    <message>
        <source>Surgeons</source>
        <translation>Cirujanos</translation>
    </message>
    <message>
        <source>Resources</source>
        <translation>Recursos</translation>
    </message>
    <message>
        <source>%1, %2 (surgery %3)</source>
        <translation>%1, %2 (intervención %3)</translation>
    </message>
    <message>
        <source>★ Priority: first in its room</source>
        <translation>★ Prioritaria: la primera de su quirófano</translation>
    </message>
    <message>
        <source>Room pinned</source>
        <translation>Quirófano fijado</translation>
    </message>
    <message>
        <source>Time pinned</source>
        <translation>Hora fijada</translation>
    </message>
    <message>
        <source>Room and time pinned</source>
        <translation>Quirófano y hora fijados</translation>
    </message>
    <message>
        <source>Emergency, %1, after a wait of %2</source>
        <translation>Urgencia, %1, tras esperar %2</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Retraso</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Optimise, or stop</source>
        <translation>Optimizar o detener</translation>
    </message>
    <message>
        <source>Ctrl+1 to Ctrl+4</source>
        <translation>Ctrl+1 a Ctrl+4</translation>
    </message>
    <message>
        <source>Go to a tab</source>
        <translation>Ir a una pestaña</translation>
    </message>
    <message>
        <source>Go to the Gantt</source>
        <translation>Ir al Gantt</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Flechas</translation>
    </message>
    <message>
        <source>Go from case to case</source>
        <translation>Pasar de una cirugía a otra</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Mayús+flechas</translation>
    </message>
    <message>
        <source>Move the case earlier, later or to another room</source>
        <translation>Adelantar la cirugía, retrasarla o cambiarla de quirófano</translation>
    </message>
    <message>
        <source>Move the case to a room and time that you type</source>
        <translation>Mover la cirugía al quirófano y la hora que usted escriba</translation>
    </message>
    <message>
        <source>R, T</source>
        <translation>Q, H</translation>
    </message>
    <message>
        <source>Pin or unpin its room, or its time</source>
        <translation>Fijar o soltar su quirófano, o su hora</translation>
    </message>
    <message>
        <source>Delete, Insert</source>
        <translation>Supr, Insert</translation>
    </message>
    <message>
        <source>Postpone it, or keep a postponed case</source>
        <translation>Aplazarla, o mantener una cirugía aplazada</translation>
    </message>
    <message>
        <source>Ask why</source>
        <translation>Preguntar por qué</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Intro</translation>
    </message>
    <message>
        <source>Edit the case</source>
        <translation>Editar la cirugía</translation>
    </message>
    <message>
        <source>Zoom in, zoom out, fit the day</source>
        <translation>Acercar, alejar, ver todo el día</translation>
    </message>
    <message>
        <source>Show the table as a list, which screen readers can read</source>
        <translation>Ver la programación como lista, apta para lectores de pantalla</translation>
    </message>
    <message>
        <source>About Pabellón</source>
        <translation>Acerca de Pabellón</translation>
    </message>
    <message>
        <source>Plans tomorrow&apos;s operating-room table. It is a planning aid: the decisions are yours.</source>
        <translation>Prepara la programación quirúrgica de mañana. Es una ayuda para planificar: las decisiones son suyas.</translation>
    </message>
    <message>
        <source>It uses no network. Days are kept, with any patient data, in unencrypted files on this computer.</source>
        <translation>No usa la red. Los días se guardan, con los datos de pacientes que contengan, en archivos sin cifrar de este ordenador.</translation>
    </message>
    <message>
        <source>Its methods come from G. Latorre-Núñez, “Programación eficiente de salas de operaciones” (doctoral thesis, Pontificia Universidad Católica de Chile, 2018).</source>
        <translation>Sus métodos provienen de G. Latorre-Núñez, «Programación eficiente de salas de operaciones» (tesis doctoral, Pontificia Universidad Católica de Chile, 2018).</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3, with no warranty. Built with Qt %1.</source>
        <translation>Software libre bajo la Licencia Pública General de GNU, versión 3, sin garantía. Hecho con Qt %1.</translation>
    </message>
</context>
<context>
    <name>pabellon::CaseActions</name>
    <message>
        <source>&amp;Why?</source>
        <translation>¿Por &amp;qué?</translation>
    </message>
    <message>
        <source>&amp;Edit the case</source>
        <translation>&amp;Editar la cirugía</translation>
    </message>
    <message>
        <source>&amp;Move to…</source>
        <translation>&amp;Mover a…</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Más temprano</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Más tarde</translation>
    </message>
    <message>
        <source>To the room above</source>
        <translation>Al quirófano de arriba</translation>
    </message>
    <message>
        <source>To the room below</source>
        <translation>Al quirófano de abajo</translation>
    </message>
    <message>
        <source>Pin the &amp;room</source>
        <translation>&amp;Fijar el quirófano</translation>
    </message>
    <message>
        <source>R</source>
        <comment>key that pins the room</comment>
        <translation>Q</translation>
    </message>
    <message>
        <source>Pin the &amp;time</source>
        <translation>Fijar la &amp;hora</translation>
    </message>
    <message>
        <source>T</source>
        <comment>key that pins the time</comment>
        <translation>H</translation>
    </message>
    <message>
        <source>&amp;Postpone</source>
        <translation>&amp;Aplazar</translation>
    </message>
    <message>
        <source>&amp;Keep on this day</source>
        <translation>Mantener en este &amp;día</translation>
    </message>
    <message>
        <source>&amp;Unpin all cases</source>
        <translation>&amp;Soltar todas las cirugías</translation>
    </message>
    <message>
        <source>Unpin all cases</source>
        <translation>Soltar todas las cirugías</translation>
    </message>
    <message>
        <source>case %1</source>
        <translation>la cirugía %1</translation>
    </message>
    <message>
        <source>%1 cases</source>
        <translation>%1 cirugías</translation>
    </message>
    <message>
        <source>Move case %1 to %2 at %3</source>
        <translation>Mover la cirugía %1 a %2 a las %3</translation>
    </message>
    <message>
        <source>Move case %1 in %2</source>
        <translation>Mover la cirugía %1 en %2</translation>
    </message>
    <message>
        <source>Case %1 must be done on this day. To postpone it, first change that under Cases.</source>
        <translation>La cirugía %1 debe hacerse este día. Para aplazarla, cambie eso primero en Cirugías.</translation>
    </message>
    <message>
        <source>This model postpones nobody. Choose another model first.</source>
        <translation>Este modelo no aplaza a nadie. Elija primero otro modelo.</translation>
    </message>
    <message>
        <source>Postponing is off. Tick “Allow postponing” first.</source>
        <translation>No se permite aplazar. Marque primero «Permitir aplazar».</translation>
    </message>
    <message>
        <source>Postpone %1</source>
        <translation>Aplazar %1</translation>
    </message>
    <message>
        <source>Case %1 has no other room that way.</source>
        <translation>La cirugía %1 no tiene otro quirófano en esa dirección.</translation>
    </message>
    <message>
        <source>Pin the room of %1</source>
        <translation>Fijar el quirófano de %1</translation>
    </message>
    <message>
        <source>Unpin the room of %1</source>
        <translation>Soltar el quirófano de %1</translation>
    </message>
    <message>
        <source>Pin the time of %1</source>
        <translation>Fijar la hora de %1</translation>
    </message>
    <message>
        <source>Unpin the time of %1</source>
        <translation>Soltar la hora de %1</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>Mantener %1</translation>
    </message>
</context>
<context>
    <name>pabellon::ChartsRow</name>
    <message>
        <source>Average %1, SD %2
%3: β %4, α %5, θ %6
Postponed: %7
Click to go back to this table.</source>
        <translation>Media %1, DE %2
%3: β %4, α %5, θ %6
Aplazadas: %7
Haga clic para volver a esta programación.</translation>
    </message>
    <message>
        <source>Go back to an earlier table</source>
        <translation>Volver a una programación anterior</translation>
    </message>
</context>
<context>
    <name>pabellon::CostPartsChart</name>
    <message>
        <source>Cost by part, with SD</source>
        <translation>Coste por concepto, con DE</translation>
    </message>
    <message>
        <source>Each bar is the average over the simulated days. Its line spans one standard deviation (SD) either way: how much that part changes from one day to another.</source>
        <translation>Cada barra es la media de los días simulados. Su línea abarca una desviación estándar (DE) a cada lado: cuánto cambia ese concepto de un día a otro.</translation>
    </message>
</context>
<context>
    <name>pabellon::CostSpreadChart</name>
    <message>
        <source>Spread of the day&apos;s cost</source>
        <translation>Distribución del coste del día</translation>
    </message>
    <message>
        <source>How often a simulated day ends at each cost. A long tail to the right means that some days go very badly.</source>
        <translation>Con qué frecuencia un día simulado termina con cada coste. Una cola larga a la derecha indica que algunos días salen muy mal.</translation>
    </message>
    <message>
        <source>average</source>
        <translation>media</translation>
    </message>
    <message>
        <source>9 in 10 under %1</source>
        <translation>9 de 10, bajo %1</translation>
    </message>
</context>
<context>
    <name>pabellon::DayFiles</name>
    <message>
        <source>A safety copy of your work could not be written. Save it soon.</source>
        <translation>No se pudo escribir una copia de seguridad de su trabajo. Guárdelo pronto.</translation>
    </message>
    <message>
        <source>Save the changes to this day?</source>
        <translation>¿Guardar los cambios de este día?</translation>
    </message>
    <message>
        <source>If you don&apos;t, they will be lost.</source>
        <translation>Si no los guarda, se perderán.</translation>
    </message>
    <message>
        <source>Days and lists</source>
        <translation>Días y listas</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Open a day or a list</source>
        <translation>Abrir un día o una lista</translation>
    </message>
    <message>
        <source>The day is open, but some of its fields were not understood.</source>
        <translation>El día está abierto, pero algunos de sus campos no se entendieron.</translation>
    </message>
    <message>
        <source>The day could not be opened.</source>
        <translation>No se pudo abrir el día.</translation>
    </message>
    <message>
        <source>Import a list</source>
        <translation>Importar una lista</translation>
    </message>
    <message>
        <source>Start the next day</source>
        <translation>Empezar el día siguiente</translation>
    </message>
    <message numerus="yes">
        <source>%n postponed case(s) carried over.</source>
        <translation>
            <numerusform>Se trasladó %n cirugía aplazada.</numerusform>
            <numerusform>Se trasladaron %n cirugías aplazadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pabellón did not close properly. Recover the work that was not saved?</source>
        <translation>Pabellón no se cerró correctamente. ¿Recuperar el trabajo sin guardar?</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Ask me next time</source>
        <translation>Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>%1 has been changed by someone else since you opened it. Overwriting it would lose their changes.</source>
        <translation>Otra persona cambió %1 después de que usted lo abriera. Si lo sobrescribe, se perderán esos cambios.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>day</source>
        <translation>día</translation>
    </message>
    <message>
        <source>Save the day</source>
        <translation>Guardar el día</translation>
    </message>
    <message>
        <source>Pabellón days</source>
        <translation>Días de Pabellón</translation>
    </message>
    <message>
        <source>The day was not saved.</source>
        <translation>El día no se guardó.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
</context>
<context>
    <name>pabellon::DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costes</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>Conflicts (%1)</source>
        <translation>Conflictos (%1)</translation>
    </message>
    <message>
        <source>Changes (%1)</source>
        <translation>Cambios (%1)</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflictos</translation>
    </message>
    <message>
        <source>Changes from the table before</source>
        <translation>Cambios respecto de la programación anterior</translation>
    </message>
    <message>
        <source>…and %1 more.</source>
        <translation>…y %1 más.</translation>
    </message>
    <message>
        <source>No conflicts.</source>
        <translation>No hay conflictos.</translation>
    </message>
    <message>
        <source>Nothing has moved.</source>
        <translation>No se ha movido nada.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>postponed</source>
        <translation>aplazada</translation>
    </message>
    <message>
        <source>%1: was %2; now %3</source>
        <translation>%1: antes %2; ahora %3</translation>
    </message>
</context>
<context>
    <name>pabellon::Document</name>
    <message>
        <source>Approve the table</source>
        <translation>Aprobar la programación</translation>
    </message>
    <message>
        <source>Unlock the table</source>
        <translation>Desbloquear la programación</translation>
    </message>
</context>
<context>
    <name>pabellon::GanttEditor</name>
    <message>
        <source>The table is approved. Unlock it to move cases.</source>
        <translation>La programación está aprobada. Desbloquéela para mover cirugías.</translation>
    </message>
    <message>
        <source>Case %1 cannot be done in %2.</source>
        <translation>La cirugía %1 no puede hacerse en %2.</translation>
    </message>
</context>
<context>
    <name>pabellon::GanttView</name>
    <message>
        <source>Gantt chart</source>
        <translation>Diagrama de Gantt</translation>
    </message>
    <message>
        <source>If the day runs as booked, an emergency at %1 waits %2 for a room.</source>
        <translation>Si el día sale según lo programado, una urgencia a las %1 espera %2 por un quirófano.</translation>
    </message>
</context>
<context>
    <name>pabellon::Headline</name>
    <message>
        <source>The cases on the table, out of all those on the list.</source>
        <translation>Las cirugías programadas, del total de la lista.</translation>
    </message>
    <message>
        <source>When the last room is clean if all goes as booked, and the time that 9 in 10 simulated days do not pass.</source>
        <translation>Cuándo queda limpio el último quirófano si todo sale según lo programado, y la hora que no superan 9 de cada 10 días simulados.</translation>
    </message>
    <message>
        <source>Planned work past regular hours on an average simulated day, over all rooms.</source>
        <translation>Trabajo programado fuera del horario normal en un día simulado medio, sumando todos los quirófanos.</translation>
    </message>
    <message>
        <source>The share of cases that enter within %1 of their booked time, and the chance that any case is cancelled at the last minute.</source>
        <translation>La proporción de cirugías que entran a menos de %1 de su hora, y la probabilidad de que se suspenda alguna a última hora.</translation>
    </message>
    <message>
        <source>The average cost of a simulated day, and its standard deviation. Unless you price it under Theatre, one unit is a regular minute of one room.</source>
        <translation>El coste medio de un día simulado y su desviación estándar. Si no le pone precio en Quirófanos, una unidad es un minuto normal de un quirófano.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>cases booked</source>
        <translation>programadas</translation>
    </message>
    <message>
        <source>booked end</source>
        <translation>fin previsto</translation>
    </message>
    <message>
        <source>expected overtime</source>
        <translation>horas extra previstas</translation>
    </message>
    <message>
        <source>start on time</source>
        <translation>empiezan a la hora</translation>
    </message>
    <message>
        <source>expected cost</source>
        <translation>coste esperado</translation>
    </message>
    <message>
        <source>booked end; 9 in 10 by %1</source>
        <translation>fin; 9 de 10 días, hasta %1</translation>
    </message>
    <message>
        <source>start on time; %1 risk of cancelling</source>
        <translation>a la hora; %1 de riesgo de suspender</translation>
    </message>
    <message>
        <source>cost, %1 more than before</source>
        <translation>coste, %1 más que antes</translation>
    </message>
    <message>
        <source>cost, %1 less than before</source>
        <translation>coste, %1 menos que antes</translation>
    </message>
</context>
<context>
    <name>pabellon::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>New day</source>
        <translation>Día nuevo</translation>
    </message>
</context>
<context>
    <name>pabellon::MoveDialog</name>
    <message>
        <source>Move a case</source>
        <translation>Mover una cirugía</translation>
    </message>
    <message>
        <source>&amp;Room</source>
        <translation>&amp;Quirófano</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Inicio</translation>
    </message>
    <message>
        <source>&amp;Days later</source>
        <translation>&amp;Días después</translation>
    </message>
    <message>
        <source>The case stays pinned where you put it.</source>
        <translation>La cirugía queda fijada donde usted la ponga.</translation>
    </message>
</context>
<context>
    <name>pabellon::NoticeBar</name>
    <message>
        <source>Read more</source>
        <translation>Leer más</translation>
    </message>
    <message>
        <source>The day cannot be planned until this is mended.</source>
        <translation>No se puede programar el día hasta corregir esto.</translation>
    </message>
    <message>
        <source>Mend it</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>No table meets the rules.</source>
        <translation>Ninguna programación cumple las reglas.</translation>
    </message>
    <message>
        <source>There is no table yet.</source>
        <translation>Todavía no hay programación.</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>Optimizar</translation>
    </message>
    <message numerus="yes">
        <source>This table is approved and locked, but it breaks %n rule(s).</source>
        <translation>
            <numerusform>Esta programación está aprobada y bloqueada, pero incumple %n regla.</numerusform>
            <numerusform>Esta programación está aprobada y bloqueada, pero incumple %n reglas.</numerusform>
        </translation>
    </message>
    <message>
        <source>This table is approved, and locked against sliders and dragging.</source>
        <translation>Esta programación está aprobada y bloqueada: no cambia con los controles ni al arrastrar.</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message numerus="yes">
        <source>The table breaks %n rule(s). Optimising again fits the other cases around those that are pinned.</source>
        <translation>
            <numerusform>La programación incumple %n regla. Al optimizar de nuevo, las demás cirugías se acomodan a las fijadas.</numerusform>
            <numerusform>La programación incumple %n reglas. Al optimizar de nuevo, las demás cirugías se acomodan a las fijadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Optimise again</source>
        <translation>Optimizar de nuevo</translation>
    </message>
    <message>
        <source>The day has changed since this table was made.</source>
        <translation>El día ha cambiado desde que se hizo esta programación.</translation>
    </message>
    <message>
        <source>This model does not look at surgeons, beds, equipment, time windows or emergency access.</source>
        <translation>Este modelo no mira cirujanos, camas, equipos, horarios permitidos ni acceso de urgencias.</translation>
    </message>
    <message numerus="yes">
        <source>%n clash(es) marked.</source>
        <translation>
            <numerusform>Hay %n conflicto marcado.</numerusform>
            <numerusform>Hay %n conflictos marcados.</numerusform>
        </translation>
    </message>
    <message>
        <source>List them</source>
        <translation>Ver la lista</translation>
    </message>
</context>
<context>
    <name>pabellon::Planner</name>
    <message>
        <source>Keep everyone</source>
        <translation>No aplazar a nadie</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>Optimizar</translation>
    </message>
</context>
<context>
    <name>pabellon::PostponedTray</name>
    <message>
        <source>Postponed by you. Optimising leaves it here.</source>
        <translation>La aplazó usted. Al optimizar se queda aquí.</translation>
    </message>
    <message>
        <source>Not booked yet. Optimise to find it a place.</source>
        <translation>Aún sin programar. Optimice para buscarle un lugar.</translation>
    </message>
    <message>
        <source>Click to ask why, or drag it to a room.</source>
        <translation>Haga clic para saber por qué, o arrástrela a un quirófano.</translation>
    </message>
    <message>
        <source>Keep everyone</source>
        <translation>No aplazar a nadie</translation>
    </message>
    <message>
        <source>Postponed cases</source>
        <translation>Cirugías aplazadas</translation>
    </message>
    <message>
        <source>Switches postponing off, and books every case.</source>
        <translation>Deja de permitir aplazamientos y programa todas las cirugías.</translation>
    </message>
    <message>
        <source>Keeping everyone costs no more.</source>
        <translation>No aplazar a nadie no cuesta más.</translation>
    </message>
    <message>
        <source>Saves %1 (%2) against keeping everyone.</source>
        <translation>Ahorra %1 (%2) frente a no aplazar.</translation>
    </message>
    <message>
        <source>Postponed (%1)</source>
        <translation>Aplazadas (%1)</translation>
    </message>
    <message>
        <source>Postponed</source>
        <translation>Aplazadas</translation>
    </message>
    <message>
        <source>Nobody.</source>
        <translation>Ninguna.</translation>
    </message>
    <message>
        <source>Nobody. To postpone a case, drag it here.</source>
        <translation>Ninguna. Para aplazar una cirugía, arrástrela aquí.</translation>
    </message>
</context>
<context>
    <name>pabellon::RiskPanel</name>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Classic (thesis)</source>
        <translation>Clásico (tesis)</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacto</translation>
    </message>
    <message>
        <source>Exact (MILP)</source>
        <translation>Exacto (MILP)</translation>
    </message>
    <message>
        <source>Exact (CP)</source>
        <translation>Exacto (CP)</translation>
    </message>
    <message>
        <source>Plans rooms, surgeons, beds and equipment together, for days that never go to plan.</source>
        <translation>Planifica a la vez quirófanos, cirujanos, camas y equipos, contando con los imprevistos.</translation>
    </message>
    <message>
        <source>Closes the last room as early as it can, if every case takes its usual time.</source>
        <translation>Cierra el último quirófano lo antes posible, si cada cirugía dura lo habitual.</translation>
    </message>
    <message>
        <source>Plans the rooms alone, with a safety margin.</source>
        <translation>Planifica solo los quirófanos, con un margen de seguridad.</translation>
    </message>
    <message>
        <source>Plans the rooms alone, over simulated days with emergencies.</source>
        <translation>Planifica solo los quirófanos, sobre días simulados con urgencias.</translation>
    </message>
    <message>
        <source>Seeks the lowest average cost, however much days differ.</source>
        <translation>Busca el menor coste medio, aunque los días varíen mucho.</translation>
    </message>
    <message>
        <source>Seeks the steadiest day, whatever it costs.</source>
        <translation>Busca el día más estable, cueste lo que cueste.</translation>
    </message>
    <message>
        <source>Average cost counts %1, and steadiness %2.</source>
        <translation>El coste medio pesa un %1 y la estabilidad, un %2.</translation>
    </message>
    <message>
        <source>Allow postponing</source>
        <translation>Permitir aplazar</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Riesgo</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Delay margin (β)</source>
        <translation>Margen de retraso (β)</translation>
    </message>
    <message>
        <source>Spare time before each case, in case the earlier ones in its room run long. More margin means fewer late starts and a longer day.</source>
        <translation>Tiempo libre antes de cada cirugía, por si se alargan las anteriores de su quirófano. Con más margen hay menos retrasos y el día es más largo.</translation>
    </message>
    <message>
        <source>Postponing cost (α)</source>
        <translation>Coste de aplazar (α)</translation>
    </message>
    <message>
        <source>How bad it is to postpone a patient the day before, against cancelling at the last minute. The higher it is, the fewer are postponed.</source>
        <translation>Cuán grave es aplazar a un paciente el día anterior, frente a suspenderlo a última hora. Cuanto más alto, menos se aplaza.</translation>
    </message>
    <message>
        <source>To the right, the table that is cheapest on average. To the left, the one whose cost changes least from day to day.</source>
        <translation>A la derecha, la programación más barata en promedio. A la izquierda, aquella cuyo coste cambia menos de un día a otro.</translation>
    </message>
    <message>
        <source>Emergencies a day</source>
        <translation>Urgencias al día</translation>
    </message>
    <message>
        <source>How many emergencies need one of these rooms on an average day.</source>
        <translation>Cuántas urgencias necesitan uno de estos quirófanos en un día medio.</translation>
    </message>
    <message>
        <source>Keep everyone</source>
        <translation>No aplazar a nadie</translation>
    </message>
    <message>
        <source>Automatic is the quickest way to a good table. An exact method can prove that a table is the best, but may take much longer.</source>
        <translation>El automático es el camino más rápido a una buena programación. Un método exacto puede demostrar que una programación es la mejor, pero puede tardar mucho más.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Stop after</source>
        <translation>Parar tras</translation>
    </message>
    <message>
        <source>Change the model to %1</source>
        <translation>Cambiar el modelo a %1</translation>
    </message>
    <message>
        <source>Day with no name</source>
        <translation>Día sin nombre</translation>
    </message>
    <message>
        <source>Not used: this model leaves no margin between cases.</source>
        <translation>No se usa: este modelo no deja margen entre cirugías.</translation>
    </message>
    <message>
        <source>Postponing costs %1 of a last-minute cancellation.</source>
        <translation>Aplazar cuesta el %1 de una suspensión de última hora.</translation>
    </message>
    <message>
        <source>Not used: this model postpones nobody.</source>
        <translation>No se usa: este modelo no aplaza a nadie.</translation>
    </message>
    <message>
        <source>Not used: postponing is off.</source>
        <translation>No se usa: no se permite aplazar.</translation>
    </message>
    <message>
        <source>Not used: this model does not plan over simulated days.</source>
        <translation>No se usa: este modelo no planifica con días simulados.</translation>
    </message>
    <message>
        <source>No emergency is expected.</source>
        <translation>No se espera ninguna urgencia.</translation>
    </message>
    <message>
        <source>Not used: this model does not plan for a number of emergencies.</source>
        <translation>No se usa: este modelo no prevé un número de urgencias.</translation>
    </message>
    <message>
        <source>About %1 of the time, the earlier cases leave the room in time.</source>
        <translation>Cerca del %1 de las veces, el quirófano queda libre a tiempo.</translation>
    </message>
    <message>
        <source>At least one comes on %1 of days; each takes about %2.</source>
        <translation>El %1 de los días llega alguna; cada una dura cerca de %2.</translation>
    </message>
    <message>
        <source>Mean or stability (θ)</source>
        <translation>Media o estabilidad (θ)</translation>
    </message>
</context>
<context>
    <name>pabellon::StatusLine</name>
    <message>
        <source>No table can be more than %1% better.</source>
        <translation>Ninguna programación puede ser más de un %1 % mejor.</translation>
    </message>
    <message>
        <source>Improving… best about %1 after %2 s.</source>
        <translation>Mejorando… la mejor, cerca de %1 tras %2 s.</translation>
    </message>
    <message>
        <source>Looking for a table…</source>
        <translation>Buscando una programación…</translation>
    </message>
    <message>
        <source>No table was found.</source>
        <translation>No se encontró ninguna programación.</translation>
    </message>
    <message>
        <source>Optimised in %1 s.</source>
        <translation>Optimizada en %1 s.</translation>
    </message>
    <message>
        <source>The model&apos;s own score is %1.</source>
        <translation>El valor según el propio modelo es %1.</translation>
    </message>
    <message>
        <source>Proven best for the days that the search simulated.</source>
        <translation>Demostrado que es la mejor para los días que simuló la búsqueda.</translation>
    </message>
    <message>
        <source>Proven best.</source>
        <translation>Demostrado que es la mejor.</translation>
    </message>
    <message>
        <source>Working out the figures…</source>
        <translation>Calculando las cifras…</translation>
    </message>
    <message>
        <source>Figures from %1 simulated days.</source>
        <translation>Cifras de %1 días simulados.</translation>
    </message>
    <message>
        <source>No conflicts</source>
        <translation>Sin conflictos</translation>
    </message>
    <message numerus="yes">
        <source>%n conflict(s)</source>
        <translation>
            <numerusform>%n conflicto</numerusform>
            <numerusform>%n conflictos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pabellon::TableList</name>
    <message>
        <source>The table, as a list</source>
        <translation>La programación, como lista</translation>
    </message>
</context>
<context>
    <name>pabellon::TableListModel</name>
    <message>
        <source>Postponed</source>
        <translation>Aplazada</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Quirófano</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Room and time</source>
        <translation>Quirófano y hora</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Cirugía</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Surgeon</source>
        <translation>Cirujano</translation>
    </message>
    <message>
        <source>Bed</source>
        <translation>Cama</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>A la hora</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fijado</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflictos</translation>
    </message>
</context>
<context>
    <name>pabellon::TablePage</name>
    <message>
        <source>This day has no cases yet</source>
        <translation>Este día todavía no tiene cirugías</translation>
    </message>
    <message>
        <source>Import a list…</source>
        <translation>Importar una lista…</translation>
    </message>
    <message>
        <source>Type the cases</source>
        <translation>Escribir las cirugías</translation>
    </message>
    <message>
        <source>See the example</source>
        <translation>Ver el ejemplo</translation>
    </message>
    <message>
        <source>You can also drop an Excel or CSV list on this window.</source>
        <translation>También puede soltar una lista de Excel o CSV sobre esta ventana.</translation>
    </message>
</context>
<context>
    <name>pabellon::TablesChart</name>
    <message>
        <source>Average against SD: tables so far</source>
        <translation>Media frente a DE: lo ya probado</translation>
    </message>
    <message>
        <source>Each dot is a table that you have seen, and the large one is the present table. Lower is cheaper; further left is steadier. Click a dot to go back to its table and settings.</source>
        <translation>Cada punto es una programación que usted ya vio, y el grande es la actual. Más abajo es más barata; más a la izquierda, más estable. Haga clic en un punto para volver a su programación y sus ajustes.</translation>
    </message>
</context>
<context>
    <name>pabellon::WhyPanel</name>
    <message>
        <source>Keep this case</source>
        <translation>Mantener esta cirugía</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>¿Por qué?</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>El día</translation>
    </message>
    <message>
        <source>Once there is a table, this says what limits the day and what fixes each start.</source>
        <translation>Cuando haya una programación, aquí verá qué limita el día y qué determina cada inicio.</translation>
    </message>
    <message>
        <source>Click a case to see why it is where it is.</source>
        <translation>Haga clic en una cirugía para ver por qué está donde está.</translation>
    </message>
    <message>
        <source>These chances are still provisional.</source>
        <translation>Estas probabilidades aún son provisionales.</translation>
    </message>
    <message>
        <source>%1 · postponed</source>
        <translation>%1 · aplazada</translation>
    </message>
    <message>
        <source>You postponed this case.</source>
        <translation>Usted aplazó esta cirugía.</translation>
    </message>
    <message>
        <source>Working out what it would take to keep it…</source>
        <translation>Calculando qué costaría mantenerla…</translation>
    </message>
    <message>
        <source>Keep case %1</source>
        <translation>Mantener la cirugía %1</translation>
    </message>
</context>
<context>
    <name>pabellon::WindowActions</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Planificar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Programación</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Cirugías</translation>
    </message>
    <message>
        <source>Theatre</source>
        <translation>Quirófanos</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>Alternativas</translation>
    </message>
    <message>
        <source>&amp;New day</source>
        <translation>Día &amp;nuevo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>A made-up day</source>
        <translation>Un día inventado</translation>
    </message>
    <message>
        <source>Instance A of the thesis</source>
        <translation>Instancia A de la tesis</translation>
    </message>
    <message>
        <source>Instance B of the thesis</source>
        <translation>Instancia B de la tesis</translation>
    </message>
    <message>
        <source>&amp;Import a list…</source>
        <translation>I&amp;mportar una lista…</translation>
    </message>
    <message>
        <source>Import list</source>
        <translation>Importar lista</translation>
    </message>
    <message>
        <source>Import &amp;copied cells…</source>
        <translation>Importar &amp;celdas copiadas…</translation>
    </message>
    <message>
        <source>Save a blank &amp;list…</source>
        <translation>Guardar una &amp;lista en blanco…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Ninguno todavía</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exportado a %1.</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Procedure &amp;catalogue…</source>
        <translation>&amp;Catálogo de procedimientos…</translation>
    </message>
    <message>
        <source>Optimise again after each &amp;move</source>
        <translation>Optimizar de nuevo tras cada &amp;movimiento</translation>
    </message>
    <message>
        <source>&amp;Keep everyone</source>
        <translation>&amp;No aplazar a nadie</translation>
    </message>
    <message>
        <source>Selected c&amp;ase</source>
        <translation>Cirugía &amp;seleccionada</translation>
    </message>
    <message>
        <source>List the &amp;conflicts</source>
        <translation>Ver los &amp;conflictos</translation>
    </message>
    <message>
        <source>List &amp;what changed</source>
        <translation>Ver &amp;qué cambió</translation>
    </message>
    <message>
        <source>A&amp;pprove the table</source>
        <translation>&amp;Aprobar la programación</translation>
    </message>
    <message>
        <source>Start the &amp;next day</source>
        <translation>&amp;Empezar el día siguiente</translation>
    </message>
    <message numerus="yes">
        <source>This table has %n conflict(s). Approve it all the same?</source>
        <translation>
            <numerusform>Esta programación tiene %n conflicto. ¿Aprobarla de todos modos?</numerusform>
            <numerusform>Esta programación tiene %n conflictos. ¿Aprobarla de todos modos?</numerusform>
        </translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Aprobar</translation>
    </message>
    <message>
        <source>&amp;Hide patients&apos; names</source>
        <translation>&amp;Ocultar los nombres de pacientes</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>A&amp;pariencia</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clara</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscura</translation>
    </message>
    <message>
        <source>&amp;Language / Idioma</source>
        <translation>&amp;Idioma / Language</translation>
    </message>
    <message>
        <source>Go to the &amp;Gantt</source>
        <translation>Ir al &amp;Gantt</translation>
    </message>
    <message>
        <source>Show the table as a li&amp;st</source>
        <translation>Ver la programación como &amp;lista</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ale&amp;jar</translation>
    </message>
    <message>
        <source>&amp;Fit the day</source>
        <translation>Ver &amp;todo el día</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Colores</translation>
    </message>
    <message>
        <source>Colour by specialty</source>
        <translation>Color por especialidad</translation>
    </message>
    <message>
        <source>Colour by surgeon</source>
        <translation>Color por cirujano</translation>
    </message>
    <message>
        <source>Colour by risk</source>
        <translation>Color por riesgo</translation>
    </message>
    <message>
        <source>&amp;Rows</source>
        <translation>&amp;Filas</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Guía</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Teclas</translation>
    </message>
    <message>
        <source>&amp;About Pabellón</source>
        <translation>&amp;Acerca de Pabellón</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>Optimizar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>Aprobada</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>St&amp;op</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Optimise</source>
        <translation>&amp;Optimizar</translation>
    </message>
    <message>
        <source>Keep as my usual &amp;theatre</source>
        <translation>Guardar como configuración &amp;habitual</translation>
    </message>
</context>
</TS>
