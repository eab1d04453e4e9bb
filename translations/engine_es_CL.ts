<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_CL" sourcelanguage="en">
    <context>
        <name>Engine</name>
        <message>
            <source>%1 has no table. Give one with --table, or make one with “pabellon solve”.</source>
            <translation>%1 no tiene tabla. Indique una con --table o créela con «pabellon solve».</translation>
        </message>
        <message>
            <source>It is missing. Add it.</source>
            <translation>Falta. Hay que agregarlo.</translation>
        </message>
        <message>
            <source>The day has cases but no room. Add one.</source>
            <translation>El día tiene cirugías pero ningún pabellón. Agregue uno.</translation>
        </message>
        <message>
            <source>The day has no room called “%1”.</source>
            <translation>El día no tiene ningún pabellón llamado «%1».</translation>
        </message>
        <message>
            <source>Room %1, field “%2”: %3</source>
            <translation>Pabellón %1, campo «%2»: %3</translation>
        </message>
        <message>
            <source>no room that it can use opens before %1</source>
            <translation>ningún pabellón que pueda usar abre antes de las %1</translation>
        </message>
        <message>
            <source>Cases %1 have priority, so each must be first in a room of its own, but they can use only %2. Take priority off one, or give it another room.</source>
            <translation>Las cirugías %1 tienen prioridad, así que cada una debe ir primera en su propio pabellón, pero solo pueden usar %2. Quite la prioridad a una o permítale otro pabellón.</translation>
        </message>
        <message>
            <source>The hours of surgeon %1 are too short: cases %2 need %3 between %4 and %5, and none may be postponed. Lengthen the hours or move a case to another surgeon.</source>
            <translation>El horario de %1 es demasiado corto: las cirugías %2 necesitan %3 entre las %4 y las %5, y ninguna se puede postergar. Amplíe el horario o pase una cirugía a otro cirujano.</translation>
        </message>
        <message>
            <source>Case %1 needs a bed of kind “%2”, and the day has none. Add such a bed.</source>
            <translation>La cirugía %1 necesita una cama de tipo «%2» y el día no tiene ninguna. Agregue una cama de ese tipo.</translation>
        </message>
        <message>
            <source>Case %1 needs %2, which has no units on this day. Add a unit.</source>
            <translation>La cirugía %1 necesita %2, que no tiene unidades este día. Agregue una unidad.</translation>
        </message>
        <message>
            <source>Case %1 would hold %2, the only room that takes emergencies, for %3, but emergency access allows a wait of only %4. Add a room, or relax that limit.</source>
            <translation>La cirugía %1 ocuparía %2, el único pabellón que recibe urgencias, durante %3, pero una urgencia solo puede esperar %4. Agregue un pabellón o amplíe ese límite.</translation>
        </message>
        <message>
            <source>Emergency access is required, but no room takes emergencies.</source>
            <translation>Se exige acceso para urgencias, pero ningún pabellón las recibe.</translation>
        </message>
        <message>
            <source>No table meets all the rules. Relax a pin, a time window or a surgeon's hours.</source>
            <translation>Ninguna tabla cumple todas las reglas. Suelte una cirugía fijada o amplíe una franja horaria o el horario de un cirujano.</translation>
        </message>
        <message>
            <source>No table that meets all the rules was found. Relax a pin, a time window, a surgeon's hours or the delay margin, or search for longer.</source>
            <translation>No se encontró una tabla que cumpla todas las reglas. Suelte una cirugía fijada, amplíe una franja horaria o el horario de un cirujano, reduzca el margen de retraso o busque durante más tiempo.</translation>
        </message>
        <message>
            <source>Case %1 does not fit: %2, and other cases hold its room, surgeon, resources or bed, or the last room left for emergencies, until later.</source>
            <translation>La cirugía %1 no cabe: %2, y otras cirugías ocupan hasta más tarde su pabellón, su cirujano, sus recursos o su cama, o el último pabellón que queda para urgencias.</translation>
        </message>
        <message>
            <source>Case %1 fits in none of its rooms.</source>
            <translation>La cirugía %1 no cabe en ninguno de sus pabellones.</translation>
        </message>
        <message>
            <source>Surgeon %1 has %2 of work, and only %3 of regular time to do it in. This is why cases are postponed (%4 of theirs); more rooms would not help.</source>
            <translation>%1 tiene %2 de trabajo y solo %3 de jornada para hacerlo. Por eso se postergan cirugías (%4 de las suyas); más pabellones no ayudarían.</translation>
        </message>
        <message>
            <source>%1 is needed for %2, and its units have only %3 of regular time. This is why cases are postponed (%4 that need it).</source>
            <translation>%1 se necesita durante %2 y sus unidades solo tienen %3 de jornada. Por eso se postergan cirugías (%4 que usan este recurso).</translation>
        </message>
        <message>
            <source>Beds of kind “%1” are needed for %2, and have only %3 of regular time. This is why cases are postponed (%4 that need one).</source>
            <translation>Las camas de tipo «%1» se necesitan durante %2 y solo tienen %3 de jornada. Por eso se postergan cirugías (%4 que necesitan una).</translation>
        </message>
        <message>
            <source>The list has %2 of work, and the rooms have only %3 of regular time. This is why cases are postponed (%4).</source>
            <translation>La lista tiene %2 de trabajo y los pabellones solo tienen %3 de jornada. Por eso se postergan cirugías (%4).</translation>
        </message>
        <message>
            <source>Postponed because no place was found that is worth its waiting, overtime and risk at these settings: %1.</source>
            <translation>Se posterga porque, con estos ajustes, no se encontró un hueco que compense la espera, las horas extra y el riesgo: %1.</translation>
        </message>
        <message>
            <source>The solver's table was refused because it breaks a rule. This is a fault in the program; try another solver. %1</source>
            <translation>La tabla del método se rechazó porque incumple una regla. Es un error del programa; pruebe otro método. %1</translation>
        </message>
        <message>
            <source>No table was found that keeps everyone.</source>
            <translation>No se encontró ninguna tabla que mantenga a todos los pacientes.</translation>
        </message>
        <message>
            <source>The table names case %1, which the day does not have.</source>
            <translation>La tabla incluye la cirugía %1, que no existe en el día.</translation>
        </message>
        <message>
            <source>Case %1 is both booked and postponed.</source>
            <translation>La cirugía %1 figura a la vez como programada y como postergada.</translation>
        </message>
        <message>
            <source>Case %1 is not booked, and postponing is off.</source>
            <translation>La cirugía %1 no está programada y no se permite postergar.</translation>
        </message>
        <message>
            <source>An emergency at %1 would wait more than %2 for a room (cases %3).</source>
            <translation>Una urgencia a las %1 esperaría un pabellón más de %2 (cirugías %3).</translation>
        </message>
    </context>
    <context>
        <name>EvaluateText</name>
        <message>
            <source>Check a table against the rules, and simulate it</source>
            <translation>Comprobar si una tabla cumple las reglas y simularla</translation>
        </message>
        <message>
            <source>A JSON file with the table; by default, the day's own</source>
            <translation>Un archivo JSON con la tabla; si no se indica, la del propio día</translation>
        </message>
    </context>
    <context>
        <name>HelpText</name>
        <message>
            <source>Pabellón plans tomorrow's operating-room table.</source>
            <translation>Pabellón prepara la tabla quirúrgica de mañana.</translation>
        </message>
        <message>
            <source>Exit status: 0 done; 2 bad input or usage; 3 no table meets the rules, or the given one breaks a rule.</source>
            <translation>Código de salida: 0 hecho; 2 datos o uso incorrectos; 3 ninguna tabla cumple las reglas, o la indicada incumple alguna.</translation>
        </message>
    </context>
    <context>
        <name>ResultText</name>
        <message>
            <source>Room</source>
            <translation>Pabellón</translation>
        </message>
        <message>
            <source>Postponed:</source>
            <translation>Postergadas:</translation>
        </message>
        <message>
            <source>Postponing saves %1: the best table that keeps everyone scores %2. For that table, add --allow-postponing false.</source>
            <translation>Postergar ahorra %1: la mejor tabla que mantiene a todos obtiene %2. Para verla, agregue --allow-postponing false.</translation>
        </message>
        <message>
            <source>%1; no table can beat %2</source>
            <translation>%1; ninguna tabla puede bajar de %2</translation>
        </message>
        <message>
            <source>Cost</source>
            <translation>Costo</translation>
        </message>
        <message>
            <source>Last room ends</source>
            <translation>Fin del último pabellón</translation>
        </message>
        <message>
            <source>%1 on average; 9 days in 10 by %2</source>
            <translation>%1 en promedio; 9 de cada 10 días, antes de las %2</translation>
        </message>
    </context>
    <context>
        <name>SettingHelp</name>
        <message>
            <source>What the table is planned for</source>
            <translation>Para qué se optimiza la tabla</translation>
        </message>
        <message>
            <source>Cost of postponing, as a share of the cost of cancelling</source>
            <translation>Costo de postergar, como fracción del costo de suspender</translation>
        </message>
        <message>
            <source>1 seeks the lowest mean cost, 0 the steadiest</source>
            <translation>1 busca el menor costo medio; 0, el más estable</translation>
        </message>
        <message>
            <source>Longest planned wait of an emergency for a room</source>
            <translation>Máxima espera prevista de una urgencia por un pabellón</translation>
        </message>
        <message>
            <source>Cost of a minute of a patient's wait</source>
            <translation>Costo de un minuto de espera de un paciente</translation>
        </message>
        <message>
            <source>Cost of a minute of overtime</source>
            <translation>Costo de un minuto de horas extra</translation>
        </message>
        <message>
            <source>Cost of a minute past the overtime limit</source>
            <translation>Costo de un minuto tras el límite de horas extra</translation>
        </message>
        <message>
            <source>Whether cases may be postponed</source>
            <translation>Si se pueden postergar cirugías</translation>
        </message>
        <message>
            <source>Price of a regular minute, to show costs as money</source>
            <translation>Precio de un minuto de jornada, para mostrar los costos en dinero</translation>
        </message>
    </context>
    <context>
        <name>SolveText</name>
        <message>
            <source>Optimise a day file or a list, and print the table</source>
            <translation>Optimizar un archivo de día o una lista y mostrar la tabla</translation>
        </message>
        <message>
            <source>Save the day with its table</source>
            <translation>Guardar el día con su tabla</translation>
        </message>
    </context>
    <context>
        <name>WindowCommand</name>
        <message>
            <source>There is no display, so the table is printed here.</source>
            <translation>No hay pantalla, por lo que la tabla se muestra aquí.</translation>
        </message>
    </context>
    <context>
        <name>Wording</name>
        <message>
            <source>Postponed</source>
            <translation>Postergadas</translation>
        </message>
    </context>
</TS>
