<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_CL" sourcelanguage="en">
    <context>
        <name>GanttWords</name>
        <message>
            <source>Room free by %1 on 9 days in 10</source>
            <translation>Pabellón libre antes de las %1 en 9 de cada 10 días</translation>
        </message>
        <message>
            <source>Started %1 late</source>
            <translation>Empezó con %1 de atraso</translation>
        </message>
        <message>
            <source>Rooms</source>
            <translation>Pabellones</translation>
        </message>
        <message>
            <source>Recovery beds</source>
            <translation>Camas de recuperación</translation>
        </message>
        <message>
            <source>★ Priority: first in its room</source>
            <translation>★ Prioritaria: la primera de su pabellón</translation>
        </message>
        <message>
            <source>Room pinned</source>
            <translation>Pabellón fijado</translation>
        </message>
        <message>
            <source>Room and time pinned</source>
            <translation>Pabellón y hora fijados</translation>
        </message>
        <message>
            <source>Delay</source>
            <translation>Atraso</translation>
        </message>
    </context>
    <context>
        <name>Help</name>
        <message>
            <source>Move the case earlier, later or to another room</source>
            <translation>Adelantar la cirugía, retrasarla o cambiarla de pabellón</translation>
        </message>
        <message>
            <source>Move the case to a room and time that you type</source>
            <translation>Mover la cirugía al pabellón y la hora que usted escriba</translation>
        </message>
        <message>
            <source>R, T</source>
            <translation>P, H</translation>
        </message>
        <message>
            <source>Pin or unpin its room, or its time</source>
            <translation>Fijar o soltar su pabellón, o su hora</translation>
        </message>
        <message>
            <source>Postpone it, or keep a postponed case</source>
            <translation>Postergarla, o mantener una cirugía postergada</translation>
        </message>
        <message>
            <source>Enter</source>
            <translation>Enter</translation>
        </message>
        <message>
            <source>Show the table as a list, which screen readers can read</source>
            <translation>Ver la tabla como lista, apta para lectores de pantalla</translation>
        </message>
        <message>
            <source>Plans tomorrow's operating-room table. It is a planning aid: the decisions are yours.</source>
            <translation>Prepara la tabla quirúrgica de mañana. Es una ayuda para planificar: las decisiones son suyas.</translation>
        </message>
        <message>
            <source>It uses no network. Days are kept, with any patient data, in unencrypted files on this computer.</source>
            <translation>No usa la red. Los días se guardan, con los datos de pacientes que contengan, en archivos sin cifrar de este computador.</translation>
        </message>
        <message>
            <source>Its methods come from G. Latorre-Núñez, “Programación eficiente de salas de operaciones” (doctoral thesis, Pontificia Universidad Católica de Chile, 2018).</source>
            <translation>Sus métodos provienen de G. Latorre-Núñez, «Programación eficiente de salas de operaciones» (tesis doctoral, Pontificia Universidad Católica de Chile, 2018).</translation>
        </message>
    </context>
    <context>
        <name>pabellon::CaseActions</name>
        <message>
            <source>To the room above</source>
            <translation>Al pabellón de arriba</translation>
        </message>
        <message>
            <source>To the room below</source>
            <translation>Al pabellón de abajo</translation>
        </message>
        <message>
            <source>Pin the &amp;room</source>
            <translation>&amp;Fijar el pabellón</translation>
        </message>
        <message>
            <source>R</source>
            <comment>key that pins the room</comment>
            <translation>P</translation>
        </message>
        <message>
            <source>&amp;Postpone</source>
            <translation>&amp;Postergar</translation>
        </message>
        <message>
            <source>Case %1 must be done on this day. To postpone it, first change that under Cases.</source>
            <translation>La cirugía %1 debe hacerse este día. Para postergarla, cambie eso primero en Cirugías.</translation>
        </message>
        <message>
            <source>This model postpones nobody. Choose another model first.</source>
            <translation>Este modelo no posterga a nadie. Elija primero otro modelo.</translation>
        </message>
        <message>
            <source>Postponing is off. Tick “Allow postponing” first.</source>
            <translation>No se permite postergar. Marque primero «Permitir postergar».</translation>
        </message>
        <message>
            <source>Postpone %1</source>
            <translation>Postergar %1</translation>
        </message>
        <message>
            <source>Case %1 has no other room that way.</source>
            <translation>La cirugía %1 no tiene otro pabellón en esa dirección.</translation>
        </message>
        <message>
            <source>Pin the room of %1</source>
            <translation>Fijar el pabellón de %1</translation>
        </message>
        <message>
            <source>Unpin the room of %1</source>
            <translation>Soltar el pabellón de %1</translation>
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
Postergadas: %7
Haga clic para volver a esta tabla.</translation>
        </message>
        <message>
            <source>Go back to an earlier table</source>
            <translation>Volver a una tabla anterior</translation>
        </message>
    </context>
    <context>
        <name>pabellon::CostPartsChart</name>
        <message>
            <source>Cost by part, with SD</source>
            <translation>Costo por concepto, con DE</translation>
        </message>
    </context>
    <context>
        <name>pabellon::CostSpreadChart</name>
        <message>
            <source>Spread of the day's cost</source>
            <translation>Distribución del costo del día</translation>
        </message>
        <message>
            <source>How often a simulated day ends at each cost. A long tail to the right means that some days go very badly.</source>
            <translation>Con qué frecuencia un día simulado termina con cada costo. Una cola larga a la derecha indica que algunos días salen muy mal.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::DayFiles</name>
        <message numerus="yes">
            <source>%n postponed case(s) carried over.</source>
            <translation>
                <numerusform>Se trasladó %n cirugía postergada.</numerusform>
                <numerusform>Se trasladaron %n cirugías postergadas.</numerusform>
            </translation>
        </message>
    </context>
    <context>
        <name>pabellon::DetailsPanel</name>
        <message>
            <source>Costs</source>
            <translation>Costos</translation>
        </message>
        <message>
            <source>Changes from the table before</source>
            <translation>Cambios respecto de la tabla anterior</translation>
        </message>
        <message>
            <source>postponed</source>
            <translation>postergada</translation>
        </message>
    </context>
    <context>
        <name>pabellon::Document</name>
        <message>
            <source>Approve the table</source>
            <translation>Aprobar la tabla</translation>
        </message>
        <message>
            <source>Unlock the table</source>
            <translation>Desbloquear la tabla</translation>
        </message>
    </context>
    <context>
        <name>pabellon::GanttEditor</name>
        <message>
            <source>The table is approved. Unlock it to move cases.</source>
            <translation>La tabla está aprobada. Desbloquéela para mover cirugías.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::GanttView</name>
        <message>
            <source>Gantt chart</source>
            <translation>Carta Gantt</translation>
        </message>
        <message>
            <source>If the day runs as booked, an emergency at %1 waits %2 for a room.</source>
            <translation>Si el día sale según lo programado, una urgencia a las %1 espera %2 por un pabellón.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::Headline</name>
        <message>
            <source>When the last room is clean if all goes as booked, and the time that 9 in 10 simulated days do not pass.</source>
            <translation>Cuándo queda limpio el último pabellón si todo sale según lo programado, y la hora que no superan 9 de cada 10 días simulados.</translation>
        </message>
        <message>
            <source>Planned work past regular hours on an average simulated day, over all rooms.</source>
            <translation>Trabajo programado fuera del horario normal en un día simulado medio, sumando todos los pabellones.</translation>
        </message>
        <message>
            <source>The average cost of a simulated day, and its standard deviation. Unless you price it under Theatre, one unit is a regular minute of one room.</source>
            <translation>El costo medio de un día simulado y su desviación estándar. Si no le pone precio en Pabellones, una unidad es un minuto normal de un pabellón.</translation>
        </message>
        <message>
            <source>expected cost</source>
            <translation>costo esperado</translation>
        </message>
        <message>
            <source>cost, %1 more than before</source>
            <translation>costo, %1 más que antes</translation>
        </message>
        <message>
            <source>cost, %1 less than before</source>
            <translation>costo, %1 menos que antes</translation>
        </message>
    </context>
    <context>
        <name>pabellon::MoveDialog</name>
        <message>
            <source>&amp;Room</source>
            <translation>&amp;Pabellón</translation>
        </message>
    </context>
    <context>
        <name>pabellon::NoticeBar</name>
        <message>
            <source>No table meets the rules.</source>
            <translation>Ninguna tabla cumple las reglas.</translation>
        </message>
        <message>
            <source>There is no table yet.</source>
            <translation>Todavía no hay tabla.</translation>
        </message>
        <message numerus="yes">
            <source>This table is approved and locked, but it breaks %n rule(s).</source>
            <translation>
                <numerusform>Esta tabla está aprobada y bloqueada, pero incumple %n regla.</numerusform>
                <numerusform>Esta tabla está aprobada y bloqueada, pero incumple %n reglas.</numerusform>
            </translation>
        </message>
        <message>
            <source>This table is approved, and locked against sliders and dragging.</source>
            <translation>Esta tabla está aprobada y bloqueada: no cambia con los controles ni al arrastrar.</translation>
        </message>
        <message numerus="yes">
            <source>The table breaks %n rule(s). Optimising again fits the other cases around those that are pinned.</source>
            <translation>
                <numerusform>La tabla incumple %n regla. Al optimizar de nuevo, las demás cirugías se acomodan a las fijadas.</numerusform>
                <numerusform>La tabla incumple %n reglas. Al optimizar de nuevo, las demás cirugías se acomodan a las fijadas.</numerusform>
            </translation>
        </message>
        <message>
            <source>The day has changed since this table was made.</source>
            <translation>El día ha cambiado desde que se hizo esta tabla.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::Planner</name>
        <message>
            <source>Keep everyone</source>
            <translation>No postergar a nadie</translation>
        </message>
    </context>
    <context>
        <name>pabellon::PostponedTray</name>
        <message>
            <source>Postponed by you. Optimising leaves it here.</source>
            <translation>La postergó usted. Al optimizar se queda aquí.</translation>
        </message>
        <message>
            <source>Click to ask why, or drag it to a room.</source>
            <translation>Haga clic para saber por qué, o arrástrela a un pabellón.</translation>
        </message>
        <message>
            <source>Keep everyone</source>
            <translation>No postergar a nadie</translation>
        </message>
        <message>
            <source>Postponed cases</source>
            <translation>Cirugías postergadas</translation>
        </message>
        <message>
            <source>Switches postponing off, and books every case.</source>
            <translation>Deja de permitir postergaciones y programa todas las cirugías.</translation>
        </message>
        <message>
            <source>Keeping everyone costs no more.</source>
            <translation>No postergar a nadie no cuesta más.</translation>
        </message>
        <message>
            <source>Saves %1 (%2) against keeping everyone.</source>
            <translation>Ahorra %1 (%2) frente a no postergar.</translation>
        </message>
        <message>
            <source>Postponed (%1)</source>
            <translation>Postergadas (%1)</translation>
        </message>
        <message>
            <source>Postponed</source>
            <translation>Postergadas</translation>
        </message>
        <message>
            <source>Nobody. To postpone a case, drag it here.</source>
            <translation>Ninguna. Para postergar una cirugía, arrástrela aquí.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::RiskPanel</name>
        <message>
            <source>Plans rooms, surgeons, beds and equipment together, for days that never go to plan.</source>
            <translation>Planifica a la vez pabellones, cirujanos, camas y equipos, contando con los imprevistos.</translation>
        </message>
        <message>
            <source>Closes the last room as early as it can, if every case takes its usual time.</source>
            <translation>Cierra el último pabellón lo antes posible, si cada cirugía dura lo habitual.</translation>
        </message>
        <message>
            <source>Plans the rooms alone, with a safety margin.</source>
            <translation>Planifica solo los pabellones, con un margen de seguridad.</translation>
        </message>
        <message>
            <source>Plans the rooms alone, over simulated days with emergencies.</source>
            <translation>Planifica solo los pabellones, sobre días simulados con urgencias.</translation>
        </message>
        <message>
            <source>Seeks the lowest average cost, however much days differ.</source>
            <translation>Busca el menor costo medio, aunque los días varíen mucho.</translation>
        </message>
        <message>
            <source>Average cost counts %1, and steadiness %2.</source>
            <translation>El costo medio pesa un %1 y la estabilidad, un %2.</translation>
        </message>
        <message>
            <source>Allow postponing</source>
            <translation>Permitir postergar</translation>
        </message>
        <message>
            <source>Delay margin (β)</source>
            <translation>Margen de atraso (β)</translation>
        </message>
        <message>
            <source>Spare time before each case, in case the earlier ones in its room run long. More margin means fewer late starts and a longer day.</source>
            <translation>Tiempo libre antes de cada cirugía, por si se alargan las anteriores de su pabellón. Con más margen hay menos retrasos y el día es más largo.</translation>
        </message>
        <message>
            <source>Postponing cost (α)</source>
            <translation>Costo de postergar (α)</translation>
        </message>
        <message>
            <source>How bad it is to postpone a patient the day before, against cancelling at the last minute. The higher it is, the fewer are postponed.</source>
            <translation>Cuán grave es postergar a un paciente el día anterior, frente a suspenderlo a última hora. Cuanto más alto, menos se posterga.</translation>
        </message>
        <message>
            <source>To the right, the table that is cheapest on average. To the left, the one whose cost changes least from day to day.</source>
            <translation>A la derecha, la tabla más barata en promedio. A la izquierda, aquella cuyo costo cambia menos de un día a otro.</translation>
        </message>
        <message>
            <source>How many emergencies need one of these rooms on an average day.</source>
            <translation>Cuántas urgencias necesitan uno de estos pabellones en un día medio.</translation>
        </message>
        <message>
            <source>Keep everyone</source>
            <translation>No postergar a nadie</translation>
        </message>
        <message>
            <source>Automatic is the quickest way to a good table. An exact method can prove that a table is the best, but may take much longer.</source>
            <translation>El automático es el camino más rápido a una buena tabla. Un método exacto puede demostrar que una tabla es la mejor, pero puede tardar mucho más.</translation>
        </message>
        <message>
            <source>Postponing costs %1 of a last-minute cancellation.</source>
            <translation>Postergar cuesta el %1 de una suspensión de última hora.</translation>
        </message>
        <message>
            <source>Not used: this model postpones nobody.</source>
            <translation>No se usa: este modelo no posterga a nadie.</translation>
        </message>
        <message>
            <source>Not used: postponing is off.</source>
            <translation>No se usa: no se permite postergar.</translation>
        </message>
        <message>
            <source>About %1 of the time, the earlier cases leave the room in time.</source>
            <translation>Cerca del %1 de las veces, el pabellón queda libre a tiempo.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::StatusLine</name>
        <message>
            <source>No table can be more than %1% better.</source>
            <translation>Ninguna tabla puede ser más de un %1 % mejor.</translation>
        </message>
        <message>
            <source>Looking for a table…</source>
            <translation>Buscando una tabla…</translation>
        </message>
        <message>
            <source>No table was found.</source>
            <translation>No se encontró ninguna tabla.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::TableList</name>
        <message>
            <source>The table, as a list</source>
            <translation>La tabla, como lista</translation>
        </message>
    </context>
    <context>
        <name>pabellon::TableListModel</name>
        <message>
            <source>Postponed</source>
            <translation>Postergada</translation>
        </message>
        <message>
            <source>Room</source>
            <translation>Pabellón</translation>
        </message>
        <message>
            <source>Room and time</source>
            <translation>Pabellón y hora</translation>
        </message>
    </context>
    <context>
        <name>pabellon::TablesChart</name>
        <message>
            <source>Each dot is a table that you have seen, and the large one is the present table. Lower is cheaper; further left is steadier. Click a dot to go back to its table and settings.</source>
            <translation>Cada punto es una tabla que usted ya vio, y el grande es la actual. Más abajo es más barata; más a la izquierda, más estable. Haga clic en un punto para volver a su tabla y sus ajustes.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::WhyPanel</name>
        <message>
            <source>Once there is a table, this says what limits the day and what fixes each start.</source>
            <translation>Cuando haya una tabla, aquí verá qué limita el día y qué determina cada inicio.</translation>
        </message>
        <message>
            <source>%1 · postponed</source>
            <translation>%1 · postergada</translation>
        </message>
        <message>
            <source>You postponed this case.</source>
            <translation>Usted postergó esta cirugía.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::WindowActions</name>
        <message>
            <source>Table</source>
            <translation>Tabla</translation>
        </message>
        <message>
            <source>Theatre</source>
            <translation>Pabellones</translation>
        </message>
        <message>
            <source>&amp;Keep everyone</source>
            <translation>&amp;No postergar a nadie</translation>
        </message>
        <message>
            <source>A&amp;pprove the table</source>
            <translation>&amp;Aprobar la tabla</translation>
        </message>
        <message numerus="yes">
            <source>This table has %n conflict(s). Approve it all the same?</source>
            <translation>
                <numerusform>Esta tabla tiene %n conflicto. ¿Aprobarla de todos modos?</numerusform>
                <numerusform>Esta tabla tiene %n conflictos. ¿Aprobarla de todos modos?</numerusform>
            </translation>
        </message>
        <message>
            <source>Show the table as a li&amp;st</source>
            <translation>Ver la tabla como &amp;lista</translation>
        </message>
    </context>
</TS>
