<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Engine</name>
    <message>
        <source>--vary %1 takes neither --values nor --side-by-side.</source>
        <translation>--vary %1 no admite --values ni --side-by-side.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. The choices are %3.</source>
        <translation>--%1 no puede ser «%2». Las opciones son %3.</translation>
    </message>
    <message>
        <source>--values takes numbers such as 0.5,1,2, and “%1” is not one.</source>
        <translation>--values admite números como 0.5,1,2, y «%1» no lo es.</translation>
    </message>
    <message>
        <source>%1: the figures can be saved as .csv or .xlsx.</source>
        <translation>%1: las cifras se pueden guardar como .csv o .xlsx.</translation>
    </message>
    <message>
        <source>%1 is the file being read. Save under another name.</source>
        <translation>%1 es el archivo que se está leyendo. Guarde con otro nombre.</translation>
    </message>
    <message>
        <source>A sweep of %1 takes whole numbers from 1 to %2, not %3.</source>
        <translation>Un barrido de %1 admite números enteros de 1 a %2, no %3.</translation>
    </message>
    <message>
        <source>A sweep can have %1 points at most.</source>
        <translation>Un barrido puede tener %1 puntos como máximo.</translation>
    </message>
    <message>
        <source>Emergencies cannot be both varied and set side by side.</source>
        <translation>Las urgencias no se pueden variar y comparar a la vez.</translation>
    </message>
    <message>
        <source>The number of rooms cannot go below %1: each has a case that can go nowhere else.</source>
        <translation>El número de quirófanos no puede bajar de %1: cada uno tiene una cirugía que no puede ir a otro.</translation>
    </message>
    <message>
        <source>That would leave no bed of kind “%1”.</source>
        <translation>No quedaría ninguna cama de tipo «%1».</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>The current table</source>
        <translation>La programación actual</translation>
    </message>
    <message>
        <source>The optimiser&apos;s best</source>
        <translation>La mejor del optimizador</translation>
    </message>
    <message>
        <source>There is nothing to save yet. Run a study first.</source>
        <translation>Todavía no hay nada que guardar. Ejecute antes un estudio.</translation>
    </message>
    <message>
        <source>Sweep, at %1</source>
        <translation>Barrido, en %1</translation>
    </message>
    <message>
        <source>%1: its table books none of this day&apos;s cases.</source>
        <translation>%1: su programación no incluye ninguna cirugía de este día.</translation>
    </message>
    <message>
        <source>Kept at %1</source>
        <translation>Conservada a las %1</translation>
    </message>
</context>
<context>
    <name>MeetingPages</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>Alternativas</translation>
    </message>
</context>
<context>
    <name>SaveStudyText</name>
    <message>
        <source>Save the study</source>
        <translation>Guardar el estudio</translation>
    </message>
    <message>
        <source>The study was not saved.</source>
        <translation>No se guardó el estudio.</translation>
    </message>
    <message>
        <source>As a picture…</source>
        <translation>Como imagen…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>Its data, for Excel…</source>
        <translation>Sus datos, para Excel…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>Its data, as CSV…</source>
        <translation>Sus datos, como CSV…</translation>
    </message>
    <message>
        <source>CSV file</source>
        <translation>Archivo CSV</translation>
    </message>
</context>
<context>
    <name>StudyWords</name>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 pt</source>
        <translation>%1 pp</translation>
    </message>
    <message>
        <source>regular min</source>
        <translation>min ordinarios</translation>
    </message>
    <message>
        <source>Nobody is postponed.</source>
        <translation>No se aplaza ninguna cirugía.</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>Postponed: %1.</source>
        <translation>Aplazadas: %1.</translation>
    </message>
    <message>
        <source>Case %1</source>
        <translation>Cirugía %1</translation>
    </message>
</context>
<context>
    <name>SweepCommand</name>
    <message>
        <source>%1 of %2 done (Ctrl-C keeps them)</source>
        <translation>%1 de %2 listos (Ctrl-C los conserva)</translation>
    </message>
    <message>
        <source>The model “%1” does not use %2, so it will make no difference. See --model.</source>
        <translation>El modelo «%1» no usa %2, así que no habrá diferencias. Vea --model.</translation>
    </message>
    <message>
        <source>Stopped early: these are the points that were finished.</source>
        <translation>Se detuvo antes de terminar: estos son los puntos completados.</translation>
    </message>
    <message>
        <source>Optimise once for each value of a setting, or for each change to the theatre</source>
        <translation>Optimiza una vez por cada valor de un ajuste, o por cada cambio en los recursos</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NOMBRE</translation>
    </message>
    <message>
        <source>beta, alpha, theta, emergency-rate, scenarios, rooms or beds; or frontier, or theatre</source>
        <translation>beta, alpha, theta, emergency-rate, scenarios, rooms o beds; o bien frontier o theatre</translation>
    </message>
    <message>
        <source>The values to try; by default, a useful range</source>
        <translation>Los valores que se prueban; por defecto, un rango útil</translation>
    </message>
    <message>
        <source>One curve for each cancel-rule, distribution or level of emergencies</source>
        <translation>Una curva por cada cancel-rule, distribution o nivel de emergencies</translation>
    </message>
    <message>
        <source>OUT</source>
        <translation>SALIDA</translation>
    </message>
    <message>
        <source>Save the figures as .csv or .xlsx</source>
        <translation>Guarda las cifras como .csv o .xlsx</translation>
    </message>
</context>
<context>
    <name>SweepWords</name>
    <message>
        <source>Mean cost %1, SD %2</source>
        <translation>Coste medio %1, DE %2</translation>
    </message>
    <message>
        <source>Sweep: %1</source>
        <translation>Barrido: %1</translation>
    </message>
    <message>
        <source>Mean cost against its spread</source>
        <translation>Coste medio frente a su variabilidad</translation>
    </message>
    <message>
        <source>Mean cost of the day</source>
        <translation>Coste medio del día</translation>
    </message>
    <message>
        <source>Tables that no other beats on both mean and SD</source>
        <translation>Programaciones que ninguna otra supera a la vez en media y DE</translation>
    </message>
    <message>
        <source>Emergencies</source>
        <translation>Urgencias</translation>
    </message>
    <message>
        <source>Mean cost</source>
        <translation>Coste medio</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>DE</translation>
    </message>
    <message>
        <source>Mean + SD</source>
        <translation>Media + DE</translation>
    </message>
    <message>
        <source>Postponed cases</source>
        <translation>Cirugías aplazadas</translation>
    </message>
    <message>
        <source>Least mean + SD</source>
        <translation>Menor media + DE</translation>
    </message>
    <message>
        <source>Current table</source>
        <translation>Programación actual</translation>
    </message>
    <message>
        <source>What less risk costs</source>
        <translation>Lo que cuesta reducir el riesgo</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Total cost: mean ± SD</source>
        <translation>Coste total: media ± DE</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Lowest mean</source>
        <translation>Menor media</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planificado</translation>
    </message>
    <message>
        <source>The search&apos;s estimate</source>
        <translation>Estimación de la búsqueda</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Cirugías</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>No table</source>
        <translation>Sin programación</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Mean costs</source>
        <translation>Costes medios</translation>
    </message>
    <message>
        <source>SD: %1</source>
        <translation>DE: %1</translation>
    </message>
    <message>
        <source>SD of each part</source>
        <translation>DE de cada parte</translation>
    </message>
    <message>
        <source>There is no table at %1. %2</source>
        <translation>No hay programación con %1. %2</translation>
    </message>
    <message>
        <source>The cheapest table costs %1 on average, give or take %2.</source>
        <translation>La programación más barata cuesta %1 de media, con una variación de ±%2.</translation>
    </message>
    <message>
        <source>It also has the least mean + SD: a steadier day costs more than it gains.</source>
        <translation>También tiene la menor media + DE: un día más estable cuesta más de lo que aporta.</translation>
    </message>
    <message>
        <source>For %1 more, the table of least mean + SD takes %2 off that spread.</source>
        <translation>Por %1 más, la de menor media + DE reduce esa variación en %2.</translation>
    </message>
    <message>
        <source>Delay margin β</source>
        <translation>Margen de retraso β</translation>
    </message>
    <message>
        <source>Postponing cost α</source>
        <translation>Coste de aplazar α</translation>
    </message>
    <message>
        <source>Mean or stability θ</source>
        <translation>Media o estabilidad θ</translation>
    </message>
    <message>
        <source>Emergencies a day</source>
        <translation>Urgencias al día</translation>
    </message>
    <message>
        <source>Search scenarios</source>
        <translation>Escenarios de búsqueda</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Quirófanos</translation>
    </message>
    <message>
        <source>Recovery beds</source>
        <translation>Camas de recuperación</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulado</translation>
    </message>
    <message>
        <source>Cancel by cost</source>
        <translation>Suspender por coste</translation>
    </message>
    <message>
        <source>Cancel by time</source>
        <translation>Suspender por hora</translation>
    </message>
    <message>
        <source>Never cancel</source>
        <translation>No suspender</translation>
    </message>
    <message>
        <source>Lognormal durations</source>
        <translation>Duraciones lognormales</translation>
    </message>
    <message>
        <source>Normal durations</source>
        <translation>Duraciones normales</translation>
    </message>
    <message>
        <source>No emergencies</source>
        <translation>Sin urgencias</translation>
    </message>
    <message>
        <source>Normal emergencies</source>
        <translation>Urgencias habituales</translation>
    </message>
    <message>
        <source>Double emergencies</source>
        <translation>El doble de urgencias</translation>
    </message>
    <message>
        <source>From %1 to %2, the mean cost goes from %3 to %4, and postponed cases from %5 to %6.</source>
        <translation>De %1 a %2, el coste medio pasa de %3 a %4, y las cirugías aplazadas de %5 a %6.</translation>
    </message>
    <message>
        <source>The value that did best is %1, at a mean cost of %2.</source>
        <translation>El mejor valor fue %1, con un coste medio de %2.</translation>
    </message>
</context>
<context>
    <name>TableWords</name>
    <message>
        <source>By room</source>
        <translation>Por quirófano</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Quirófano</translation>
    </message>
    <message>
        <source>The whole day</source>
        <translation>El día completo</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Indicador</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>All rooms</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Averages over %1 simulated days. A case is on time if it enters within %2 of its booking.</source>
        <translation>Promedios de %1 días simulados. Una cirugía es puntual si entra con %2 de retraso como máximo.</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Indicadores</translation>
    </message>
    <message>
        <source>This table</source>
        <translation>Esta programación</translation>
    </message>
    <message>
        <source>Differences, with 95% confidence</source>
        <translation>Diferencias, con un 95 % de confianza</translation>
    </message>
    <message>
        <source>Postponed cases</source>
        <translation>Cirugías aplazadas</translation>
    </message>
    <message>
        <source>Cases that moved</source>
        <translation>Cirugías que cambian</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Cirugía</translation>
    </message>
    <message>
        <source>Two tables compared</source>
        <translation>Comparación de dos programaciones</translation>
    </message>
    <message>
        <source>Cancelled at the last minute</source>
        <translation>Suspendida a última hora</translation>
    </message>
    <message>
        <source>Starts %1 late</source>
        <translation>Empieza con %1 de retraso</translation>
    </message>
    <message>
        <source>Waits %1 in the room for a bed</source>
        <translation>Espera %1 en el quirófano por una cama</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgencia</translation>
    </message>
    <message>
        <source>Arrived at %1, and holds the room for %2</source>
        <translation>Llegó a las %1 y ocupa el quirófano %2</translation>
    </message>
    <message>
        <source>What went differently from the plan</source>
        <translation>Lo que no salió según lo previsto</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Qué ocurre</translation>
    </message>
    <message>
        <source>This day costs %1, against a mean of %2. Late starts: %3. Cancelled: %4. Emergencies: %5.</source>
        <translation>Este día cuesta %1, frente a una media de %2. Inicios con retraso: %3. Suspendidas: %4. Urgencias: %5.</translation>
    </message>
    <message>
        <source>One simulated day</source>
        <translation>Un día simulado</translation>
    </message>
    <message>
        <source>Mean cost</source>
        <translation>Coste medio</translation>
    </message>
    <message>
        <source>SD of the cost</source>
        <translation>DE del coste</translation>
    </message>
    <message>
        <source>Cost, 90th percentile</source>
        <translation>Coste, percentil 90</translation>
    </message>
    <message>
        <source>Use of regular time</source>
        <translation>Uso del horario</translation>
    </message>
    <message>
        <source>Starts on time</source>
        <translation>Inicios puntuales</translation>
    </message>
    <message>
        <source>Turnover</source>
        <translation>Rotación</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Horas extra</translation>
    </message>
    <message>
        <source>Chance of overtime</source>
        <translation>Prob. de horas extra</translation>
    </message>
    <message>
        <source>Chance of cancelling</source>
        <translation>Prob. de suspender</translation>
    </message>
    <message>
        <source>Blocked for a bed</source>
        <translation>Espera de cama</translation>
    </message>
    <message>
        <source>Peak beds</source>
        <translation>Máximo de camas en uso</translation>
    </message>
    <message>
        <source>Emergency wait, mean</source>
        <translation>Espera de urgencias, media</translation>
    </message>
    <message>
        <source>Emergency wait, 90th pct.</source>
        <translation>Espera de urgencias, p. 90</translation>
    </message>
    <message>
        <source>Emergencies waiting over %1</source>
        <translation>Urgencias con espera &gt; %1</translation>
    </message>
    <message>
        <source>Delay in closing</source>
        <translation>Retraso en el cierre</translation>
    </message>
    <message>
        <source>%1 breaks a rule: %2</source>
        <translation>%1 incumple una regla: %2</translation>
    </message>
    <message>
        <source>Postponed</source>
        <translation>Aplazada</translation>
    </message>
    <message>
        <source>Where the cost comes from</source>
        <translation>De dónde viene el coste</translation>
    </message>
    <message>
        <source>%1: %2, SD %3</source>
        <translation>%1: %2, DE %3</translation>
    </message>
    <message>
        <source>The two tables are the same.</source>
        <translation>Las dos programaciones son iguales.</translation>
    </message>
    <message>
        <source>The two tables cost the same, within the noise of simulation (≈).</source>
        <translation>Las dos programaciones cuestan lo mismo, dentro del margen de error de la simulación (≈).</translation>
    </message>
    <message>
        <source>B costs %1 less than A on average, give or take %2.</source>
        <translation>B cuesta de media %1 menos que A, con un margen de ±%2.</translation>
    </message>
    <message>
        <source>B costs %1 more than A on average, give or take %2.</source>
        <translation>B cuesta de media %1 más que A, con un margen de ±%2.</translation>
    </message>
</context>
<context>
    <name>WhatIfWords</name>
    <message>
        <source>What if the theatre changed?</source>
        <translation>¿Y si cambiaran los recursos?</translation>
    </message>
    <message>
        <source>“%1” saves most: %2 of the day&apos;s %3.</source>
        <translation>«%1» es lo que más ahorra: %2 de los %3 del día.</translation>
    </message>
    <message>
        <source>No change makes a clear saving on the day&apos;s %1.</source>
        <translation>Ningún cambio supone un ahorro claro sobre los %1 del día.</translation>
    </message>
    <message>
        <source>Savings leave out what a change itself would cost.</source>
        <translation>El ahorro no incluye lo que costaría el propio cambio.</translation>
    </message>
    <message>
        <source>This model does not look at beds, equipment or emergency access.</source>
        <translation>Este modelo no tiene en cuenta camas, equipos ni acceso de urgencias.</translation>
    </message>
    <message>
        <source>Saving by change</source>
        <translation>Ahorro por cambio</translation>
    </message>
    <message>
        <source>Saving a day</source>
        <translation>Ahorro diario</translation>
    </message>
    <message>
        <source>Saves</source>
        <translation>Ahorra</translation>
    </message>
    <message>
        <source>Costs more</source>
        <translation>Cuesta más</translation>
    </message>
    <message>
        <source>Within noise</source>
        <translation>No concluyente</translation>
    </message>
    <message>
        <source>Changes, by saving</source>
        <translation>Cambios, por ahorro</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Ahorro</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Postponed</source>
        <translation>Aplazadas</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>No table. %1</source>
        <translation>Sin programación. %1</translation>
    </message>
    <message>
        <source>One more room</source>
        <translation>Un quirófano más</translation>
    </message>
    <message>
        <source>One room fewer</source>
        <translation>Un quirófano menos</translation>
    </message>
    <message>
        <source>One more bed</source>
        <translation>Una cama más</translation>
    </message>
    <message>
        <source>One bed fewer</source>
        <translation>Una cama menos</translation>
    </message>
    <message>
        <source>One more: %1</source>
        <translation>%1: una más</translation>
    </message>
    <message>
        <source>One fewer: %1</source>
        <translation>%1: una menos</translation>
    </message>
    <message>
        <source>One more regular hour</source>
        <translation>Una hora más de jornada</translation>
    </message>
    <message>
        <source>No emergency-access rule</source>
        <translation>Sin regla de acceso de urgencias</translation>
    </message>
</context>
<context>
    <name>pabellon::CompareView</name>
    <message>
        <source>Which of two tables is better, and by how much?</source>
        <translation>¿Cuál de dos programaciones es mejor, y por cuánto?</translation>
    </message>
    <message>
        <source>Runs both through the same simulated days. Choose the current table, the optimiser&apos;s best, a table that you kept, or one from a saved file.</source>
        <translation>Somete ambas a los mismos días simulados. Elija la actual, la mejor del optimizador, una que haya conservado o la de un archivo guardado.</translation>
    </message>
    <message>
        <source>Table A</source>
        <translation>Programación A</translation>
    </message>
    <message>
        <source>Table B</source>
        <translation>Programación B</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
</context>
<context>
    <name>pabellon::FiguresView</name>
    <message>
        <source>How does this table use the theatre?</source>
        <translation>¿Cómo aprovecha los quirófanos esta programación?</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Price of a regular minute</source>
        <translation>Precio del minuto ordinario</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Change the price of a minute</source>
        <translation>Cambiar el precio del minuto</translation>
    </message>
    <message>
        <source>Change the currency</source>
        <translation>Cambiar la moneda</translation>
    </message>
</context>
<context>
    <name>pabellon::FrontierView</name>
    <message>
        <source>What does a steadier day cost?</source>
        <translation>¿Cuánto cuesta un día más estable?</translation>
    </message>
    <message>
        <source>Finds the tables that no other beats on both the mean cost and its spread, with no, normal and double emergencies.</source>
        <translation>Busca las programaciones que ninguna otra supera a la vez en coste medio y en variabilidad: sin urgencias, con las habituales y con el doble.</translation>
    </message>
    <message>
        <source>Find the frontier</source>
        <translation>Calcular la frontera</translation>
    </message>
    <message>
        <source>Preview: θ = %1 · %2</source>
        <translation>Vista previa: θ = %1 · %2</translation>
    </message>
    <message>
        <source>The model “%1” has no θ, so these tables are from “%2”.</source>
        <translation>El modelo «%1» no tiene θ, así que estas programaciones son del modelo «%2».</translation>
    </message>
</context>
<context>
    <name>pabellon::OneTableView</name>
    <message>
        <source>This appears as soon as the day has a table.</source>
        <translation>Aparecerá en cuanto el día tenga una programación.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Programación</translation>
    </message>
    <message>
        <source>Updating… What is shown is from before the last change.</source>
        <translation>Actualizando… Lo que se muestra es anterior al último cambio.</translation>
    </message>
</context>
<context>
    <name>pabellon::PointCard</name>
    <message>
        <source>Use this table</source>
        <translation>Usar esta</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Keeps this table as an alternative, to compare, measure or replay</source>
        <translation>Conserva esta programación como alternativa, para compararla, medirla o simularla</translation>
    </message>
    <message>
        <source>No table chosen</source>
        <translation>Ninguna elegida</translation>
    </message>
    <message>
        <source>Click a point, or use the arrow keys.</source>
        <translation>Haga clic en un punto o use las flechas del teclado.</translation>
    </message>
    <message>
        <source>It is for other cases or another theatre, so it cannot be used.</source>
        <translation>Es para otras cirugías u otros recursos, así que no se puede usar.</translation>
    </message>
    <message>
        <source>The current table is approved, so it cannot be replaced.</source>
        <translation>La programación actual está aprobada, así que no se puede sustituir.</translation>
    </message>
    <message>
        <source>Takes this table, and the settings that it was made for</source>
        <translation>Adopta esta programación y los ajustes con los que se hizo</translation>
    </message>
    <message>
        <source>Use a table from a study</source>
        <translation>Usar una programación de un estudio</translation>
    </message>
</context>
<context>
    <name>pabellon::ReplayView</name>
    <message>
        <source>What would the day really look like?</source>
        <translation>¿Cómo sería el día en realidad?</translation>
    </message>
    <message>
        <source>A typical day</source>
        <translation>Un día típico</translation>
    </message>
    <message>
        <source>A bad day (1 in 10 is worse)</source>
        <translation>Un mal día (1 de cada 10 es peor)</translation>
    </message>
    <message>
        <source>A very bad day (1 in 100 is worse)</source>
        <translation>Un día muy malo (1 de cada 100 es peor)</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Another like it</source>
        <translation>Otro parecido</translation>
    </message>
</context>
<context>
    <name>pabellon::RunBar</name>
    <message>
        <source>Progress of the study</source>
        <translation>Avance del estudio</translation>
    </message>
    <message>
        <source>Some values of the day must be corrected first.</source>
        <translation>Primero hay que corregir algunos valores del día.</translation>
    </message>
    <message>
        <source>The day has no cases yet.</source>
        <translation>El día aún no tiene cirugías.</translation>
    </message>
    <message>
        <source>There is no table yet.</source>
        <translation>Todavía no hay programación.</translation>
    </message>
    <message>
        <source>The day has changed since this study was made.</source>
        <translation>El día ha cambiado desde que se hizo este estudio.</translation>
    </message>
    <message>
        <source>Only %1 of its %2 steps are done.</source>
        <translation>Solo se completaron %1 de sus %2 pasos.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Waiting for the table to settle…</source>
        <translation>Esperando a que termine la optimización…</translation>
    </message>
</context>
<context>
    <name>pabellon::StudyView</name>
    <message>
        <source>Save this chart</source>
        <translation>Guardar este gráfico</translation>
    </message>
</context>
<context>
    <name>pabellon::SweepView</name>
    <message>
        <source>What does each setting do to the cost?</source>
        <translation>¿Cómo influye cada ajuste en el coste?</translation>
    </message>
    <message>
        <source>Optimises the day again at each value of one setting, and shows the total cost, each part of it, and how many cases are postponed.</source>
        <translation>Vuelve a optimizar el día con cada valor de un ajuste, y muestra el coste total, cada una de sus partes y cuántas cirugías se aplazan.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Cancelling rules</source>
        <translation>Reglas de suspensión</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>Distribuciones</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Comparar a la vez</translation>
    </message>
    <message>
        <source>Run the sweep</source>
        <translation>Ejecutar el barrido</translation>
    </message>
</context>
<context>
    <name>pabellon::TableChooser</name>
    <message>
        <source>Open a saved table</source>
        <translation>Abrir una programación guardada</translation>
    </message>
    <message>
        <source>Days and results</source>
        <translation>Días y resultados</translation>
    </message>
    <message>
        <source>The table could not be read.</source>
        <translation>No se pudo leer la programación.</translation>
    </message>
    <message>
        <source>Keep the current table</source>
        <translation>Conservar la actual</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Desde un archivo…</translation>
    </message>
</context>
<context>
    <name>pabellon::TradeoffsPage</name>
    <message>
        <source>Studies</source>
        <translation>Estudios</translation>
    </message>
    <message>
        <source>Cost of less risk</source>
        <translation>Coste de reducir el riesgo</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Barridos</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>¿Y si…?</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Indicadores</translation>
    </message>
    <message>
        <source>Replay a day</source>
        <translation>Simular un día</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save this study</source>
        <translation>Guardar este estudio</translation>
    </message>
    <message>
        <source>PDF for a meeting…</source>
        <translation>PDF para una reunión…</translation>
    </message>
    <message>
        <source>Gathers every study that has been run, with the key figures and a replayed day</source>
        <translation>Reúne todos los estudios ejecutados, con los indicadores y un día simulado</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>Alternativas</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
</context>
<context>
    <name>pabellon::WhatIfView</name>
    <message>
        <source>What would one more bed buy?</source>
        <translation>¿Qué se gana con una cama más?</translation>
    </message>
    <message>
        <source>Optimises the day again with one more and one fewer room, bed and unit of each resource, with a longer day, and without the emergency-access rule, and ranks the changes by what they save.</source>
        <translation>Vuelve a optimizar el día con un quirófano, una cama o una unidad de cada recurso de más y de menos, con una jornada más larga y sin la regla de acceso de urgencias, y ordena los cambios por lo que ahorran.</translation>
    </message>
    <message>
        <source>Try the changes</source>
        <translation>Probar los cambios</translation>
    </message>
</context>
</TS>
