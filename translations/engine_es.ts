<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Engine</name>
    <message>
        <source>--%1 takes a number from %3 to %4, not “%2”.</source>
        <translation>--%1 admite un número de %3 a %4, no «%2».</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %3 to the limit of %4, not “%2”.</source>
        <translation>--%1 admite un número entero desde %3 hasta el límite de %4, no «%2».</translation>
    </message>
    <message>
        <source>See: %1 --help</source>
        <translation>Consulte: %1 --help</translation>
    </message>
    <message>
        <source>There is no flag called “%1”.</source>
        <translation>No existe la opción «%1».</translation>
    </message>
    <message>
        <source>Only one file is expected, so “%1” is not understood.</source>
        <translation>Se espera un solo archivo, por lo que «%1» no se entiende.</translation>
    </message>
    <message>
        <source>Name the file to read.</source>
        <translation>Indique el archivo que hay que leer.</translation>
    </message>
    <message>
        <source>--%1 is required.</source>
        <translation>Falta --%1.</translation>
    </message>
    <message>
        <source>%1 has no table. Give one with --table, or make one with “pabellon solve”.</source>
        <translation>%1 no tiene programación. Indique una con --table o créela con «pabellon solve».</translation>
    </message>
    <message>
        <source>--language takes en, es or es_CL, not “%1”.</source>
        <translation>--language admite en, es o es_CL, no «%1».</translation>
    </message>
    <message>
        <source>There is not enough memory. Use fewer scenarios or a smaller day.</source>
        <translation>No hay memoria suficiente. Use menos escenarios o un día más pequeño.</translation>
    </message>
    <message>
        <source>There is no solver called “%1”. The choices are %2.</source>
        <translation>No existe el método «%1». Las opciones son %2.</translation>
    </message>
    <message>
        <source>This is not a Pabellón day file: its “format” must be “%1”.</source>
        <translation>Este no es un archivo de día de Pabellón: su «format» debe ser «%1».</translation>
    </message>
    <message>
        <source>This file comes from a newer Pabellón (file version %1). Update the program to open it.</source>
        <translation>Este archivo viene de un Pabellón más reciente (versión de archivo %1). Actualice el programa para abrirlo.</translation>
    </message>
    <message>
        <source>There is no version %1.</source>
        <translation>No existe la versión %1.</translation>
    </message>
    <message>
        <source>“%1” is not a time such as 08:00.</source>
        <translation>«%1» no es una hora como 08:00.</translation>
    </message>
    <message>
        <source>%1 is not between %2 and %3.</source>
        <translation>%1 no está entre %2 y %3.</translation>
    </message>
    <message>
        <source>There is no setting called “%1”.</source>
        <translation>No existe el ajuste «%1».</translation>
    </message>
    <message>
        <source>%1: there is no such file. Check its name and folder.</source>
        <translation>%1: el archivo no existe. Revise su nombre y su carpeta.</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose a file.</source>
        <translation>%1 es una carpeta. Elija un archivo.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 supera el límite de %2 MB.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>No se puede leer %1: %2</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2. Any earlier file is unchanged. Try another folder or disk.</source>
        <translation>No se pudo guardar %1: %2. Si había un archivo anterior, sigue intacto. Pruebe en otra carpeta u otro disco.</translation>
    </message>
    <message>
        <source>It is not a known field, so it has no effect. Did you mean “%1”?</source>
        <translation>No es un campo conocido, por lo que no tiene efecto. ¿Quiso decir «%1»?</translation>
    </message>
    <message>
        <source>%1 is not text in quotes.</source>
        <translation>%1 no es un texto entre comillas.</translation>
    </message>
    <message>
        <source>%1 is not a number. Write one such as 1.5, with no quotes.</source>
        <translation>%1 no es un número. Escriba uno como 1.5, sin comillas.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 no es un número entero.</translation>
    </message>
    <message>
        <source>%1 is neither true nor false.</source>
        <translation>%1 no es true ni false.</translation>
    </message>
    <message>
        <source>%1 is not a pair of numbers, such as [0.5, 2].</source>
        <translation>%1 no es un par de números como [0.5, 2].</translation>
    </message>
    <message>
        <source>%1 is not an item in curly brackets.</source>
        <translation>%1 no es un elemento entre llaves.</translation>
    </message>
    <message>
        <source>%1 is not a list in square brackets.</source>
        <translation>%1 no es una lista entre corchetes.</translation>
    </message>
    <message>
        <source>It is missing. Add it.</source>
        <translation>Falta. Hay que añadirlo.</translation>
    </message>
    <message>
        <source>“%1” is not a choice. The choices are %2.</source>
        <translation>«%1» no es una opción. Las opciones son %2.</translation>
    </message>
    <message>
        <source>The field “%1” appears twice in one item. Keep one.</source>
        <translation>El campo «%1» aparece dos veces en un mismo elemento. Deje uno.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8 text. Save the file as UTF-8.</source>
        <translation>La línea %1 no es texto UTF-8. Guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>The file is empty or cut short at line %1. Look for another copy of it.</source>
        <translation>El archivo está vacío o cortado en la línea %1. Busque otra copia.</translation>
    </message>
    <message>
        <source>The file is damaged or is not JSON: line %1 cannot be read.</source>
        <translation>El archivo está dañado o no es JSON: no se puede leer la línea %1.</translation>
    </message>
    <message>
        <source>The file holds more than the limit of %1 values.</source>
        <translation>El archivo supera el límite de %1 valores.</translation>
    </message>
    <message>
        <source>The JSON is nested deeper than the limit of %1 levels.</source>
        <translation>El JSON supera el límite de %1 niveles de anidamiento.</translation>
    </message>
    <message>
        <source>The file is damaged or is not UTF-8 text: it holds zero bytes.</source>
        <translation>El archivo está dañado o no es texto UTF-8: contiene bytes nulos.</translation>
    </message>
    <message>
        <source>%1 minutes is over the limit of %2 minutes.</source>
        <translation>%1 minutos supera el límite de %2 minutos.</translation>
    </message>
    <message>
        <source>It must be more than 0 minutes.</source>
        <translation>Debe ser mayor que 0 minutos.</translation>
    </message>
    <message>
        <source>%1 comes before the start of the period, %2.</source>
        <translation>%1 es anterior al comienzo del periodo, %2.</translation>
    </message>
    <message>
        <source>“%1” is listed twice.</source>
        <translation>«%1» aparece dos veces.</translation>
    </message>
    <message>
        <source>“%1” is not a date written as YYYY-MM-DD.</source>
        <translation>«%1» no es una fecha escrita como AAAA-MM-DD.</translation>
    </message>
    <message>
        <source>The day has cases but no room. Add one.</source>
        <translation>El día tiene cirugías pero ningún quirófano. Añada uno.</translation>
    </message>
    <message>
        <source>Give two different multiples of the mean: one from 0 to 1, then one of 1 or more.</source>
        <translation>Indique dos múltiplos distintos de la media: uno de 0 a 1 y luego otro de 1 o más.</translation>
    </message>
    <message>
        <source>%1 is over the limit of %2 scenarios.</source>
        <translation>%1 supera el límite de %2 escenarios.</translation>
    </message>
    <message>
        <source>%1 scenarios of this day pass the memory limit of 2 GB. Use at most %2.</source>
        <translation>%1 escenarios de este día superan el límite de memoria de 2 GB. Use como máximo %2.</translation>
    </message>
    <message>
        <source>It cannot be empty.</source>
        <translation>No puede quedar vacío.</translation>
    </message>
    <message>
        <source>“%1” is used twice. Give each its own.</source>
        <translation>«%1» está repetido. Cada elemento necesita el suyo.</translation>
    </message>
    <message>
        <source>The day has no room called “%1”.</source>
        <translation>El día no tiene ningún quirófano llamado «%1».</translation>
    </message>
    <message>
        <source>The day has no surgeon called “%1”.</source>
        <translation>El día no tiene ningún cirujano llamado «%1».</translation>
    </message>
    <message>
        <source>The day has no resource called “%1”.</source>
        <translation>El día no tiene ningún recurso llamado «%1».</translation>
    </message>
    <message>
        <source>Field “%2”: %3</source>
        <translation>Campo «%2»: %3</translation>
    </message>
    <message>
        <source>Setting “%2”: %3</source>
        <translation>Ajuste «%2»: %3</translation>
    </message>
    <message>
        <source>Room %1, field “%2”: %3</source>
        <translation>Quirófano %1, campo «%2»: %3</translation>
    </message>
    <message>
        <source>Bed %1, field “%2”: %3</source>
        <translation>Cama %1, campo «%2»: %3</translation>
    </message>
    <message>
        <source>Surgeon %1, field “%2”: %3</source>
        <translation>Cirujano %1, campo «%2»: %3</translation>
    </message>
    <message>
        <source>Resource %1, field “%2”: %3</source>
        <translation>Recurso %1, campo «%2»: %3</translation>
    </message>
    <message>
        <source>Case %1, field “%2”: %3</source>
        <translation>Cirugía %1, campo «%2»: %3</translation>
    </message>
    <message>
        <source>There are more than the limit of %1. Split the day into smaller ones.</source>
        <translation>Se supera el límite de %1. Divida el día en otros más pequeños.</translation>
    </message>
    <message>
        <source>it is pinned to %1</source>
        <translation>está fijada a las %1</translation>
    </message>
    <message>
        <source>it must start by %1</source>
        <translation>debe empezar a más tardar a las %1</translation>
    </message>
    <message>
        <source>the hours of surgeon %1 end at %2, so it must start by %3</source>
        <translation>el horario de %1 termina a las %2, por lo que debe empezar a más tardar a las %3</translation>
    </message>
    <message>
        <source>no room that it can use opens before %1</source>
        <translation>ningún quirófano que pueda usar abre antes de las %1</translation>
    </message>
    <message>
        <source>it cannot start before %1</source>
        <translation>no puede empezar antes de las %1</translation>
    </message>
    <message>
        <source>surgeon %1 arrives at %2</source>
        <translation>%1 llega a las %2</translation>
    </message>
    <message>
        <source>Cases %1 have priority, so each must be first in a room of its own, but they can use only %2. Take priority off one, or give it another room.</source>
        <translation>Las cirugías %1 tienen prioridad, así que cada una debe ir primera en su propio quirófano, pero solo pueden usar %2. Quite la prioridad a una o permítale otro quirófano.</translation>
    </message>
    <message>
        <source>The hours of surgeon %1 are too short: cases %2 need %3 between %4 and %5, and none may be postponed. Lengthen the hours or move a case to another surgeon.</source>
        <translation>El horario de %1 es demasiado corto: las cirugías %2 necesitan %3 entre las %4 y las %5, y ninguna se puede aplazar. Amplíe el horario o pase una cirugía a otro cirujano.</translation>
    </message>
    <message>
        <source>Pinned cases break a rule. %1 Move or unpin one.</source>
        <translation>Las cirugías fijadas incumplen una regla. %1 Mueva o suelte una.</translation>
    </message>
    <message>
        <source>Case %1 needs a bed of kind “%2”, and the day has none. Add such a bed.</source>
        <translation>La cirugía %1 necesita una cama de tipo «%2» y el día no tiene ninguna. Añada una cama de ese tipo.</translation>
    </message>
    <message>
        <source>Case %1 needs %2, which has no units on this day. Add a unit.</source>
        <translation>La cirugía %1 necesita %2, que no tiene unidades este día. Añada una unidad.</translation>
    </message>
    <message>
        <source>Case %1 would hold %2, the only room that takes emergencies, for %3, but emergency access allows a wait of only %4. Add a room, or relax that limit.</source>
        <translation>La cirugía %1 ocuparía %2, el único quirófano que recibe urgencias, durante %3, pero una urgencia solo puede esperar %4. Añada un quirófano o amplíe ese límite.</translation>
    </message>
    <message>
        <source>Case %1 has no possible start: %2, but %3.</source>
        <translation>La cirugía %1 no tiene hora de inicio posible: %2, pero %3.</translation>
    </message>
    <message>
        <source>Case %1 must start between %2 and %3, but starts go in steps of %4 and none falls there. Widen the period or pin the start.</source>
        <translation>La cirugía %1 debe empezar entre las %2 y las %3, pero los inicios van cada %4 y ninguno cae ahí. Amplíe el periodo o fije la hora.</translation>
    </message>
    <message>
        <source>Emergency access is required, but no room takes emergencies.</source>
        <translation>Se exige acceso para urgencias, pero ningún quirófano las recibe.</translation>
    </message>
    <message>
        <source>No table meets all the rules. Relax a pin, a time window or a surgeon&apos;s hours.</source>
        <translation>Ninguna programación cumple todas las reglas. Suelte una cirugía fijada o amplíe una franja horaria o el horario de un cirujano.</translation>
    </message>
    <message>
        <source>No table that meets all the rules was found. Relax a pin, a time window, a surgeon&apos;s hours or the delay margin, or search for longer.</source>
        <translation>No se encontró una programación que cumpla todas las reglas. Suelte una cirugía fijada, amplíe una franja horaria o el horario de un cirujano, reduzca el margen de retraso o busque durante más tiempo.</translation>
    </message>
    <message>
        <source>Case %1 does not fit: %2, and other cases hold its room, surgeon, resources or bed, or the last room left for emergencies, until later.</source>
        <translation>La cirugía %1 no cabe: %2, y otras cirugías ocupan hasta más tarde su quirófano, su cirujano, sus recursos o su cama, o el último quirófano que queda para urgencias.</translation>
    </message>
    <message>
        <source>Case %1 fits in none of its rooms.</source>
        <translation>La cirugía %1 no cabe en ninguno de sus quirófanos.</translation>
    </message>
    <message>
        <source>Surgeon %1 has %2 of work, and only %3 of regular time to do it in. This is why cases are postponed (%4 of theirs); more rooms would not help.</source>
        <translation>%1 tiene %2 de trabajo y solo %3 de jornada para hacerlo. Por eso se aplazan cirugías (%4 de las suyas); más quirófanos no ayudarían.</translation>
    </message>
    <message>
        <source>%1 is needed for %2, and its units have only %3 of regular time. This is why cases are postponed (%4 that need it).</source>
        <translation>%1 se necesita durante %2 y sus unidades solo tienen %3 de jornada. Por eso se aplazan cirugías (%4 que usan este recurso).</translation>
    </message>
    <message>
        <source>Beds of kind “%1” are needed for %2, and have only %3 of regular time. This is why cases are postponed (%4 that need one).</source>
        <translation>Las camas de tipo «%1» se necesitan durante %2 y solo tienen %3 de jornada. Por eso se aplazan cirugías (%4 que necesitan una).</translation>
    </message>
    <message>
        <source>The list has %2 of work, and the rooms have only %3 of regular time. This is why cases are postponed (%4).</source>
        <translation>La lista tiene %2 de trabajo y los quirófanos solo tienen %3 de jornada. Por eso se aplazan cirugías (%4).</translation>
    </message>
    <message>
        <source>Postponed because no place was found that is worth its waiting, overtime and risk at these settings: %1.</source>
        <translation>Se aplaza porque, con estos ajustes, no se encontró un hueco que compense la espera, las horas extra y el riesgo: %1.</translation>
    </message>
    <message>
        <source>The solver&apos;s table was refused because it breaks a rule. This is a fault in the program; try another solver. %1</source>
        <translation>La programación del método se rechazó porque incumple una regla. Es un error del programa; pruebe otro método. %1</translation>
    </message>
    <message>
        <source>No table was found that keeps everyone.</source>
        <translation>No se encontró ninguna programación que mantenga a todos los pacientes.</translation>
    </message>
    <message>
        <source>Time was short, so the figures come from %1 simulated days and not %2.</source>
        <translation>Faltó tiempo, por lo que las cifras salen de %1 días simulados y no de %2.</translation>
    </message>
    <message>
        <source>The model “%1” has no solver “%2”. It has: %3.</source>
        <translation>El modelo «%1» no tiene el método «%2». Tiene: %3.</translation>
    </message>
    <message>
        <source>The table names case %1, which the day does not have.</source>
        <translation>La programación incluye la cirugía %1, que no existe en el día.</translation>
    </message>
    <message>
        <source>Case %1 is booked twice.</source>
        <translation>La cirugía %1 está programada dos veces.</translation>
    </message>
    <message>
        <source>Case %1 is booked in %2, which the day does not have.</source>
        <translation>La cirugía %1 está programada en %2, que no existe en el día.</translation>
    </message>
    <message>
        <source>Case %1 is both booked and postponed.</source>
        <translation>La cirugía %1 figura a la vez como programada y como aplazada.</translation>
    </message>
    <message>
        <source>Case %1 must be done this day, but is not booked.</source>
        <translation>La cirugía %1 debe hacerse este día, pero no está programada.</translation>
    </message>
    <message>
        <source>Case %1 is pinned, but is not booked.</source>
        <translation>La cirugía %1 está fijada, pero no está programada.</translation>
    </message>
    <message>
        <source>Case %1 is not booked, and postponing is off.</source>
        <translation>La cirugía %1 no está programada y no se permite aplazar.</translation>
    </message>
    <message>
        <source>An emergency at %1 would wait more than %2 for a room (cases %3).</source>
        <translation>Una urgencia a las %1 esperaría un quirófano más de %2 (cirugías %3).</translation>
    </message>
    <message>
        <source>The surgery of case %1 begins at %2, but %3 arrives at %4.</source>
        <translation>El acto quirúrgico de la cirugía %1 empieza a las %2, pero %3 llega a las %4.</translation>
    </message>
    <message>
        <source>The surgery of case %1 ends at %2, but %3 leaves at %4.</source>
        <translation>El acto quirúrgico de la cirugía %1 termina a las %2, pero %3 se va a las %4.</translation>
    </message>
    <message>
        <source>Cases %1 both need %2 at %3, counting the rest between surgeries.</source>
        <translation>Las cirugías %1 necesitan a %2 a la vez a las %3, contando el descanso entre cirugías.</translation>
    </message>
    <message>
        <source>Case %1 is given unit %2 of %3, which does not exist.</source>
        <translation>La cirugía %1 tiene asignada la unidad %2 de %3, que no existe.</translation>
    </message>
    <message>
        <source>At %3 there is not enough of %2 for cases %1 (units: %4).</source>
        <translation>A las %3 no hay suficientes unidades de %2 para las cirugías %1 (unidades: %4).</translation>
    </message>
    <message>
        <source>Cases %1 both hold unit %4 of %2 at %3.</source>
        <translation>Las cirugías %1 ocupan a la vez la unidad %4 de %2 a las %3.</translation>
    </message>
    <message>
        <source>Case %1 is given bed %2, which is not one of the day&apos;s “%3” beds.</source>
        <translation>La cirugía %1 tiene asignada la cama %2, que no es una de las camas «%3» del día.</translation>
    </message>
    <message>
        <source>At %3 there are not enough “%2” beds for cases %1 (beds: %4).</source>
        <translation>A las %3 no hay suficientes camas «%2» para las cirugías %1 (camas: %4).</translation>
    </message>
    <message>
        <source>Cases %1 both hold bed %4 at %3.</source>
        <translation>Las cirugías %1 ocupan a la vez la cama %4 a las %3.</translation>
    </message>
    <message>
        <source>Case %1 starts at %2 but cannot start before %3.</source>
        <translation>La cirugía %1 empieza a las %2, pero no puede empezar antes de las %3.</translation>
    </message>
    <message>
        <source>Case %1 starts at %2 but must start by %3.</source>
        <translation>La cirugía %1 empieza a las %2, pero debe empezar a más tardar a las %3.</translation>
    </message>
    <message>
        <source>Case %1 starts at %2 but is pinned to %3.</source>
        <translation>La cirugía %1 empieza a las %2, pero está fijada a las %3.</translation>
    </message>
    <message>
        <source>Case %1 is pinned to %2 but booked in %3.</source>
        <translation>La cirugía %1 está fijada en %2, pero programada en %3.</translation>
    </message>
    <message>
        <source>Case %1 is booked in %2 but can only be done in %3.</source>
        <translation>La cirugía %1 está programada en %2, pero solo puede hacerse en %3.</translation>
    </message>
    <message>
        <source>Case %1 starts at %2, before %3 opens at %4.</source>
        <translation>La cirugía %1 empieza a las %2, antes de que %3 abra a las %4.</translation>
    </message>
    <message>
        <source>Cases %1 and %2 both have priority, but only one can be first in %3.</source>
        <translation>Las cirugías %1 y %2 tienen prioridad, pero solo una puede ir primera en %3.</translation>
    </message>
    <message>
        <source>Case %2 has priority, so it must come before case %1 in %3.</source>
        <translation>La cirugía %2 tiene prioridad, así que debe ir antes que la cirugía %1 en %3.</translation>
    </message>
    <message>
        <source>Case %2 must go early, so it must come before case %1 in %3.</source>
        <translation>La cirugía %2 debe ir al principio, así que debe ir antes que la cirugía %1 en %3.</translation>
    </message>
    <message>
        <source>Case %1 must go late, so it must come after case %2 in %3.</source>
        <translation>La cirugía %1 debe ir al final, así que debe ir después de la cirugía %2 en %3.</translation>
    </message>
    <message>
        <source>This model books cases back to back, so case %1 must start at %2 and not at %3.</source>
        <translation>Este modelo programa las cirugías una tras otra, así que la cirugía %1 debe empezar a las %2 y no a las %3.</translation>
    </message>
    <message>
        <source>Case %1 starts at %2, but starts go in steps of %3.</source>
        <translation>La cirugía %1 empieza a las %2, pero los inicios van cada %3.</translation>
    </message>
    <message>
        <source>Case %1 starts at %2, but the delay margin for the cases before it in %3 lasts until %4.</source>
        <translation>La cirugía %1 empieza a las %2, pero el margen de retraso de las anteriores en %3 dura hasta las %4.</translation>
    </message>
    <message>
        <source>Cases %1 overlap in %2 at %3.</source>
        <translation>Las cirugías %1 se superponen en %2 a las %3.</translation>
    </message>
</context>
<context>
    <name>EvaluateText</name>
    <message>
        <source>Check a table against the rules, and simulate it</source>
        <translation>Comprobar si una programación cumple las reglas y simularla</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>RESULT</source>
        <translation>RESULTADO</translation>
    </message>
    <message>
        <source>A JSON file with the table; by default, the day&apos;s own</source>
        <translation>Un archivo JSON con la programación; si no se indica, la del propio día</translation>
    </message>
</context>
<context>
    <name>HelpText</name>
    <message>
        <source>The language of messages; by default, the system&apos;s</source>
        <translation>Idioma de los mensajes; si no se indica, el del sistema</translation>
    </message>
    <message>
        <source>Pabellón plans tomorrow&apos;s operating-room table.</source>
        <translation>Pabellón prepara la programación quirúrgica de mañana.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>Open the window on a day file or a list</source>
        <translation>Abrir la ventana con un archivo de día o una lista</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>Mostrar la versión</translation>
    </message>
    <message>
        <source>Add --help after a command to see its flags, and --language es or en to choose the language.</source>
        <translation>Escriba --help tras una orden para ver sus opciones, y --language es o en para elegir el idioma.</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 2 bad input or usage; 3 no table meets the rules, or the given one breaks a rule.</source>
        <translation>Código de salida: 0 hecho; 2 datos o uso incorrectos; 3 ninguna programación cumple las reglas, o la indicada incumple alguna.</translation>
    </message>
    <message>
        <source>Usage: pabellon %1 %2 [flags]</source>
        <translation>Uso: pabellon %1 %2 [opciones]</translation>
    </message>
</context>
<context>
    <name>ResultText</name>
    <message>
        <source>Model: %1</source>
        <translation>Modelo: %1</translation>
    </message>
    <message>
        <source>Broken rules:</source>
        <translation>Reglas incumplidas:</translation>
    </message>
    <message>
        <source>This model does not look at surgeons, beds, equipment, time windows or emergency access. Clashes:</source>
        <translation>Este modelo no considera cirujanos, camas, equipos, franjas horarias ni acceso de urgencias. Conflictos:</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Quirófano</translation>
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
        <source>Procedure</source>
        <translation>Procedimiento</translation>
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
        <source>Resources</source>
        <translation>Recursos</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Puntual</translation>
    </message>
    <message>
        <source>Latest start</source>
        <translation>Inicio más tardío</translation>
    </message>
    <message>
        <source>Latest finish</source>
        <translation>Fin más tardío</translation>
    </message>
    <message>
        <source>Postponed:</source>
        <translation>Aplazadas:</translation>
    </message>
    <message>
        <source>Postponing saves %1: the best table that keeps everyone scores %2. For that table, add --allow-postponing false.</source>
        <translation>Aplazar ahorra %1: la mejor programación que mantiene a todos obtiene %2. Para verla, añada --allow-postponing false.</translation>
    </message>
    <message>
        <source>%1, proven best</source>
        <translation>%1, óptimo demostrado</translation>
    </message>
    <message>
        <source>%1; no table can beat %2</source>
        <translation>%1; ninguna programación puede bajar de %2</translation>
    </message>
    <message>
        <source>%1 min (SD %2)</source>
        <translation>%1 min (DE %2)</translation>
    </message>
    <message>
        <source>Booked</source>
        <translation>Programadas</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>%1 (SD %2); 9 days in 10 under %3</source>
        <translation>%1 (DE %2); 9 de cada 10 días, menos de %3</translation>
    </message>
    <message>
        <source>%1 (SD %2)</source>
        <translation>%1 (DE %2)</translation>
    </message>
    <message>
        <source>Last room ends</source>
        <translation>Fin del último quirófano</translation>
    </message>
    <message>
        <source>%1 on average; 9 days in 10 by %2</source>
        <translation>%1 de media; 9 de cada 10 días, antes de las %2</translation>
    </message>
    <message>
        <source>Delay in closing</source>
        <translation>Retraso del cierre</translation>
    </message>
    <message>
        <source>Starts on time</source>
        <translation>Inicios puntuales</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Horas extra</translation>
    </message>
    <message>
        <source>Chance of a cancellation</source>
        <translation>Probabilidad de suspensión</translation>
    </message>
    <message>
        <source>Emergency wait beyond %1</source>
        <translation>Espera de urgencias más allá de %1</translation>
    </message>
    <message>
        <source>Simulated days</source>
        <translation>Días simulados</translation>
    </message>
    <message>
        <source>Print JSON, and nothing else, on standard output</source>
        <translation>Escribir JSON, y nada más, en la salida estándar</translation>
    </message>
</context>
<context>
    <name>SearchHelp</name>
    <message>
        <source>Our best search, the thesis&apos;s own, or an exact method</source>
        <translation>Nuestra mejor búsqueda, la de la tesis o un método exacto</translation>
    </message>
    <message>
        <source>Seconds for the whole solve; 2 by default, and 60 for exact methods</source>
        <translation>Segundos para todo el cálculo; 2 si no se indica, y 60 en los métodos exactos</translation>
    </message>
    <message>
        <source>Rounds of search; with a seed, the table is then repeatable</source>
        <translation>Rondas de búsqueda; con una semilla, el resultado es repetible</translation>
    </message>
    <message>
        <source>Seed of the search and the simulated days</source>
        <translation>Semilla de la búsqueda y de los días simulados</translation>
    </message>
    <message>
        <source>Threads to use; all cores by default</source>
        <translation>Hilos que se usan; si no se indica, todos los núcleos</translation>
    </message>
</context>
<context>
    <name>SettingHelp</name>
    <message>
        <source>What the table is planned for</source>
        <translation>Para qué se optimiza la programación</translation>
    </message>
    <message>
        <source>Delay margin, in standard deviations</source>
        <translation>Margen de retraso, en desviaciones estándar</translation>
    </message>
    <message>
        <source>Cost of postponing, as a share of the cost of cancelling</source>
        <translation>Coste de aplazar, como fracción del coste de suspender</translation>
    </message>
    <message>
        <source>1 seeks the lowest mean cost, 0 the steadiest</source>
        <translation>1 busca el menor coste medio; 0, el más estable</translation>
    </message>
    <message>
        <source>Emergencies a day</source>
        <translation>Urgencias al día</translation>
    </message>
    <message>
        <source>Mean length of an emergency</source>
        <translation>Duración media de una urgencia</translation>
    </message>
    <message>
        <source>Longest planned wait of an emergency for a room</source>
        <translation>Máxima espera prevista de una urgencia por un quirófano</translation>
    </message>
    <message>
        <source>Step of booked starts</source>
        <translation>Intervalo entre las horas de inicio posibles</translation>
    </message>
    <message>
        <source>Cost of a minute of a patient&apos;s wait</source>
        <translation>Coste de un minuto de espera de un paciente</translation>
    </message>
    <message>
        <source>Cost of a minute of overtime</source>
        <translation>Coste de un minuto de horas extra</translation>
    </message>
    <message>
        <source>Cost of a minute past the overtime limit</source>
        <translation>Coste de un minuto tras el límite de horas extra</translation>
    </message>
    <message>
        <source>When a late case is cancelled</source>
        <translation>Cuándo se suspende una cirugía retrasada</translation>
    </message>
    <message>
        <source>Whether cases may be postponed</source>
        <translation>Si se pueden aplazar cirugías</translation>
    </message>
    <message>
        <source>How durations vary</source>
        <translation>Cómo varían las duraciones</translation>
    </message>
    <message>
        <source>Multiples of the mean between which durations lie</source>
        <translation>Múltiplos de la media entre los que quedan las duraciones</translation>
    </message>
    <message>
        <source>Simulated days for the search</source>
        <translation>Días simulados para la búsqueda</translation>
    </message>
    <message>
        <source>Simulated days for the figures shown</source>
        <translation>Días simulados para las cifras que se muestran</translation>
    </message>
    <message>
        <source>Price of a regular minute, to show costs as money</source>
        <translation>Precio de un minuto de jornada, para mostrar los costes en dinero</translation>
    </message>
    <message>
        <source>Symbol of that money</source>
        <translation>Símbolo de esa moneda</translation>
    </message>
</context>
<context>
    <name>SolveText</name>
    <message>
        <source>Improving… about %1 after %2 s (Ctrl-C keeps it)</source>
        <translation>Mejorando… cerca de %1 tras %2 s (Ctrl-C la conserva)</translation>
    </message>
    <message>
        <source>Optimise a day file or a list, and print the table</source>
        <translation>Optimizar un archivo de día o una lista y mostrar la programación</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>DAY</source>
        <translation>DÍA</translation>
    </message>
    <message>
        <source>Save the day with its table</source>
        <translation>Guardar el día con su programación</translation>
    </message>
</context>
<context>
    <name>WindowCommand</name>
    <message>
        <source>There is no display, so the table is printed here.</source>
        <translation>No hay pantalla, por lo que la programación se muestra aquí.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Integrated</source>
        <translation>Integrado</translation>
    </message>
    <message>
        <source>Earliest close</source>
        <translation>Cierre más temprano</translation>
    </message>
    <message>
        <source>Robust</source>
        <translation>Robusto</translation>
    </message>
    <message>
        <source>Stochastic</source>
        <translation>Estocástico</translation>
    </message>
    <message>
        <source>Regular time</source>
        <translation>Jornada</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Espera</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Horas extra</translation>
    </message>
    <message>
        <source>Past the limit</source>
        <translation>Tras el límite</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Suspendidas</translation>
    </message>
    <message>
        <source>Postponed</source>
        <translation>Aplazadas</translation>
    </message>
</context>
</TS>
