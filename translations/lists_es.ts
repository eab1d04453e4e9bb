<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Engine</name>
    <message>
        <source>--%1 would write over %2, which is being read. Choose another name.</source>
        <translation>--%1 sobrescribiría %2, que se está leyendo. Elija otro nombre.</translation>
    </message>
    <message>
        <source>--%1 is for lists, and %2 is a day file. Edit the day instead.</source>
        <translation>--%1 es para listas, y %2 es un archivo de día. Edite el día en su lugar.</translation>
    </message>
    <message>
        <source>%1 is not between %2 and %3.</source>
        <translation>%1 no está entre %2 y %3.</translation>
    </message>
    <message>
        <source>It cannot be empty.</source>
        <translation>No puede quedar vacío.</translation>
    </message>
    <message>
        <source>“%1” is listed twice.</source>
        <translation>«%1» aparece dos veces.</translation>
    </message>
    <message>
        <source>A column has more than the limit of %1 different names, such as “%2”. Use one with standard names or codes.</source>
        <translation>Una columna supera el límite de %1 nombres distintos, como «%2». Use una con nombres o códigos normalizados.</translation>
    </message>
    <message>
        <source>Rows skipped for having no readable duration: %1, such as %2.</source>
        <translation>Filas omitidas por no tener una duración legible: %1, como %2.</translation>
    </message>
    <message>
        <source>Rows skipped for an impossible duration, under a minute or over a day: %1, such as %2.</source>
        <translation>Filas omitidas por una duración imposible, de menos de un minuto o más de un día: %1, como %2.</translation>
    </message>
    <message>
        <source>Rows skipped for naming no procedure or specialty: %1, such as %2.</source>
        <translation>Filas omitidas por no indicar procedimiento ni especialidad: %1, como %2.</translation>
    </message>
    <message>
        <source>Rows skipped for an emergency mark that is neither yes nor no: %1, such as %2.</source>
        <translation>Filas omitidas por una marca de urgencia que no es sí ni no: %1, como %2.</translation>
    </message>
    <message>
        <source>Rows skipped for having more cells than the header: %1, such as %2.</source>
        <translation>Filas omitidas por tener más celdas que el encabezado: %1, como %2.</translation>
    </message>
    <message>
        <source>Rows skipped as cancelled or postponed: %1, such as %2.</source>
        <translation>Filas omitidas por estar suspendidas o aplazadas: %1, como %2.</translation>
    </message>
    <message>
        <source>Rows that are headings or totals, and no cases: %1, such as %2.</source>
        <translation>Filas que son títulos o totales, y no cirugías: %1, como %2.</translation>
    </message>
    <message>
        <source>No row is an elective case with a usable duration.</source>
        <translation>Ninguna fila es una cirugía electiva con una duración utilizable.</translation>
    </message>
    <message>
        <source>Emergencies, kept out of the procedures&apos; figures: %1.</source>
        <translation>Urgencias, excluidas de las cifras de los procedimientos: %1.</translation>
    </message>
    <message>
        <source>Elective cases learnt from: %1.</source>
        <translation>Cirugías electivas de las que se aprendió: %1.</translation>
    </message>
    <message>
        <source>Durations worked out from start and end times: %1.</source>
        <translation>Duraciones calculadas con las horas de inicio y fin: %1.</translation>
    </message>
    <message>
        <source>There are no procedures, so cases are grouped by specialty.</source>
        <translation>No hay procedimientos, así que las cirugías se agrupan por especialidad.</translation>
    </message>
    <message>
        <source>Not used, as it is a forecast and the real times are there.</source>
        <translation>No se usa, porque es una previsión y están las horas reales.</translation>
    </message>
    <message>
        <source>These look like forecasts, which vary less than real durations.</source>
        <translation>Parecen previsiones, que varían menos que las duraciones reales.</translation>
    </message>
    <message>
        <source>No column gives the durations, or the start and end times.</source>
        <translation>Ninguna columna da las duraciones, ni las horas de inicio y fin.</translation>
    </message>
    <message>
        <source>No column gives the procedure or the specialty.</source>
        <translation>Ninguna columna da el procedimiento ni la especialidad.</translation>
    </message>
    <message>
        <source>Stopped here: the later rows were not read.</source>
        <translation>Se detuvo aquí: las filas siguientes no se leyeron.</translation>
    </message>
    <message>
        <source>%1 (See %2.)</source>
        <translation>%1 (Vea %2.)</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Fila %1</translation>
    </message>
    <message>
        <source>Row %1 (case %2)</source>
        <translation>Fila %1 (cirugía %2)</translation>
    </message>
    <message>
        <source>Column %1 “%2”</source>
        <translation>Columna %1 «%2»</translation>
    </message>
    <message>
        <source>column %1 “%2”</source>
        <translation>columna %1 «%2»</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>There is no column called “%1”. The columns are %2.</source>
        <translation>No hay ninguna columna llamada «%1». Las columnas son %2.</translation>
    </message>
    <message>
        <source>Not used, as values such as “%1” do not fit the field “%2”.</source>
        <translation>No se usa, porque valores como «%1» no corresponden al campo «%2».</translation>
    </message>
    <message>
        <source>Two columns could be the field “%1”, and they differ. Which is it?</source>
        <translation>Dos columnas distintas podrían ser el campo «%1». ¿Cuál es?</translation>
    </message>
    <message>
        <source>Not used, as the field “%1” is read from column %2 “%3”.</source>
        <translation>No se usa, porque el campo «%1» se lee de la columna %2 «%3».</translation>
    </message>
    <message>
        <source>Taken for the field “%1”, which it resembles.</source>
        <translation>Se toma como el campo «%1», al que se parece.</translation>
    </message>
    <message>
        <source>Columns not used: %1.</source>
        <translation>Columnas sin usar: %1.</translation>
    </message>
    <message>
        <source>It is empty, so it cannot be the header.</source>
        <translation>Está vacía, así que no puede ser el encabezado.</translation>
    </message>
    <message>
        <source>Read as the units of the columns.</source>
        <translation>Se lee como las unidades de las columnas.</translation>
    </message>
    <message>
        <source>Which sheet should be read?</source>
        <translation>¿Qué hoja hay que leer?</translation>
    </message>
    <message>
        <source>There is no sheet called “%1”.</source>
        <translation>No hay ninguna hoja llamada «%1».</translation>
    </message>
    <message>
        <source>Of the workbook&apos;s %1 sheets, only “%2” was read.</source>
        <translation>De las %1 hojas del libro, solo se leyó «%2».</translation>
    </message>
    <message>
        <source>Minutes: %1 is %2</source>
        <translation>Minutos: %1 es %2</translation>
    </message>
    <message>
        <source>Decimal hours: %1 is %2</source>
        <translation>Horas decimales: %1 es %2</translation>
    </message>
    <message>
        <source>Hours and minutes: %1 is %2</source>
        <translation>Horas y minutos: %1 es %2</translation>
    </message>
    <message>
        <source>Seconds: %1 is %2</source>
        <translation>Segundos: %1 es %2</translation>
    </message>
    <message>
        <source>Fractions of a day: %1 is %2</source>
        <translation>Fracciones de día: %1 es %2</translation>
    </message>
    <message>
        <source>“%1” could be %2 or %3. Which is the decimal mark?</source>
        <translation>«%1» podría ser %2 o %3. ¿Cuál es el separador decimal?</translation>
    </message>
    <message>
        <source>A point, as in 22.5</source>
        <translation>El punto, como en 22.5</translation>
    </message>
    <message>
        <source>A comma, as in 22,5</source>
        <translation>La coma, como en 22,5</translation>
    </message>
    <message>
        <source>The unit of values such as %1 is ambiguous. Which is it?</source>
        <translation>La unidad de valores como %1 es ambigua. ¿Cuál es?</translation>
    </message>
    <message>
        <source>Another table begins here, with its columns in another order or unit. Give both tables the same columns, or put each on its own sheet.</source>
        <translation>Aquí empieza otro cuadro, con las columnas en otro orden o unidad. Ponga las mismas columnas en ambos, o cada uno en su hoja.</translation>
    </message>
    <message>
        <source>--%1 takes a value such as %3, not “%2”.</source>
        <translation>--%1 necesita un valor como %3, no «%2».</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %3 to the limit of %4, not “%2”.</source>
        <translation>--%1 necesita un número entero desde %3 hasta el límite de %4, no «%2».</translation>
    </message>
    <message>
        <source>--%1: “%2” is not a choice. The choices are %3.</source>
        <translation>--%1: «%2» no es una opción. Las opciones son %3.</translation>
    </message>
    <message>
        <source>There is no flag called “%1”.</source>
        <translation>No hay ninguna opción llamada «%1».</translation>
    </message>
    <message>
        <source>The list is empty.</source>
        <translation>La lista está vacía.</translation>
    </message>
    <message>
        <source>No header was recognised as the duration or the procedure. Say which column holds each.</source>
        <translation>No se reconoció ningún encabezado como la duración o el procedimiento. Indique qué columna contiene cada uno.</translation>
    </message>
    <message>
        <source>The id “%1” is a duplicate: row %2 has it too. Give each case its own, or leave this column out to number them afresh.</source>
        <translation>El identificador «%1» está duplicado: la fila %2 también lo tiene. Dé a cada cirugía el suyo, o no use esta columna para numerarlas de nuevo.</translation>
    </message>
    <message>
        <source>The cases have no ids, so they are numbered from 1.</source>
        <translation>Las cirugías no tienen identificador, así que se numeran desde 1.</translation>
    </message>
    <message>
        <source>It is blank, so the case is called “%1”.</source>
        <translation>Está en blanco, así que la cirugía se llama «%1».</translation>
    </message>
    <message>
        <source>From the catalogue: %1.</source>
        <translation>Del catálogo: %1.</translation>
    </message>
    <message>
        <source>The catalogue lacks this procedure, so the duration is its specialty&apos;s average, %1.</source>
        <translation>El catálogo no tiene este procedimiento, así que la duración es el promedio de su especialidad, %1.</translation>
    </message>
    <message>
        <source>There is no duration, so %1 is assumed.</source>
        <translation>No hay duración, así que se supone %1.</translation>
    </message>
    <message>
        <source>There is no duration, in the list or from a catalogue.</source>
        <translation>No hay duración, ni en la lista ni en un catálogo.</translation>
    </message>
    <message>
        <source>Cases with no SD, for which 30% of the duration is assumed: %1.</source>
        <translation>Cirugías sin desviación estándar, para las que se supone el 30 % de la duración: %1.</translation>
    </message>
    <message>
        <source>Skipped, as it is the sum of the rows above.</source>
        <translation>Se omite, porque es la suma de las filas anteriores.</translation>
    </message>
    <message>
        <source>Read as a case, though it has no id, patient or procedure.</source>
        <translation>Se lee como una cirugía, aunque no tiene identificador, paciente ni procedimiento.</translation>
    </message>
    <message>
        <source>The list has no cases under its header.</source>
        <translation>La lista no tiene cirugías bajo el encabezado.</translation>
    </message>
    <message>
        <source>It has no room, so it takes that of the row above, %1.</source>
        <translation>No tiene quirófano, así que toma el de la fila anterior, %1.</translation>
    </message>
    <message>
        <source>Its start is read as %1, past midnight.</source>
        <translation>Su inicio se lee como %1, pasada la medianoche.</translation>
    </message>
    <message>
        <source>Its start is read as %1, in the night. If it is in the afternoon, write it as %2.</source>
        <translation>Su inicio se lee como %1, de madrugada. Si es por la tarde, escríbalo como %2.</translation>
    </message>
    <message>
        <source>It has no start, so it follows the room&apos;s previous case, at %1.</source>
        <translation>No tiene hora, así que sigue a la cirugía anterior del quirófano, a las %1.</translation>
    </message>
    <message>
        <source>The starts are read as those of the surgery, so each case is booked earlier by its setup.</source>
        <translation>Las horas se leen como el inicio de la intervención, así que cada cirugía se programa antes, según su preparación.</translation>
    </message>
    <message>
        <source>The list has starts but no rooms, so its starts are not used.</source>
        <translation>La lista tiene horas pero no quirófanos, así que sus horas no se usan.</translation>
    </message>
    <message>
        <source>It is marked as postponed, but will be planned with the rest.</source>
        <translation>Está marcada como aplazada, pero se planificará con las demás.</translation>
    </message>
    <message>
        <source>The list&apos;s rooms and starts become the current table.</source>
        <translation>Los quirófanos y las horas de la lista pasan a ser la programación actual.</translation>
    </message>
    <message>
        <source>It lacks a room or a start, so the list&apos;s own table counts it as postponed.</source>
        <translation>Le falta el quirófano o la hora, así que la programación de la lista la cuenta como aplazada.</translation>
    </message>
    <message>
        <source>“%1” is read as a blank.</source>
        <translation>«%1» se lee como una celda en blanco.</translation>
    </message>
    <message>
        <source>“%1” names several people. %2 is taken as the surgeon and the rest as staff, who are not checked against cases of their own.</source>
        <translation>«%1» nombra a varias personas. %2 se toma como cirujano y las demás como personal, sin comprobar si operan otras cirugías.</translation>
    </message>
    <message>
        <source>“%1” leaves no time for the surgery.</source>
        <translation>«%1» no deja tiempo para la intervención.</translation>
    </message>
    <message>
        <source>“%1” gives a surgery of %2. Check that this is meant.</source>
        <translation>«%1» da una intervención de %2. Compruebe que sea correcto.</translation>
    </message>
    <message>
        <source>“%1” is over the limit of %2 minutes.</source>
        <translation>«%1» supera el límite de %2 minutos.</translation>
    </message>
    <message>
        <source>“%1” is not early, normal or late.</source>
        <translation>«%1» no es temprano, normal ni tarde.</translation>
    </message>
    <message>
        <source>An emergency on the list is planned as a case that must be done.</source>
        <translation>Una urgencia de la lista se planifica como una cirugía que no se puede aplazar.</translation>
    </message>
    <message>
        <source>“%1” is not a resource and its unit, such as “C-arm #2”.</source>
        <translation>«%1» no es un recurso con su unidad, como «Arco C #2».</translation>
    </message>
    <message>
        <source>It has %1 cells, but the header has %2. Put quotes around a text or a number that holds the separator.</source>
        <translation>Tiene %1 celdas, pero el encabezado tiene %2. Ponga entre comillas el texto o el número que contenga el separador.</translation>
    </message>
    <message>
        <source>It has %1 cells, but the header has %2. Check that each value is in its column and that none is missing.</source>
        <translation>Tiene %1 celdas, pero el encabezado tiene %2. Compruebe que cada valor esté en su columna y que no falte ninguno.</translation>
    </message>
    <message>
        <source>It is hidden in the workbook, but was read as a case.</source>
        <translation>Está oculta en el libro, pero se leyó como una cirugía.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous among durations in minutes. Write it as 90, 1:30 or 1 h 30 min.</source>
        <translation>«%1» es ambiguo entre duraciones en minutos. Escríbalo como 90, 1:30 o 1 h 30 min.</translation>
    </message>
    <message>
        <source>Read as the patient&apos;s whole time in the room, so no setup is added.</source>
        <translation>Se lee como todo el tiempo del paciente en el quirófano, así que no se suma preparación.</translation>
    </message>
    <message>
        <source>“%1” is not a duration, or not a clear one. Write it as 90, 1:30 or 1 h 30 min.</source>
        <translation>«%1» no es una duración, o no está clara. Escríbala como 90, 1:30 o 1 h 30 min.</translation>
    </message>
    <message>
        <source>“%1” is negative.</source>
        <translation>«%1» es negativo.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>«%1» no es sí ni no.</translation>
    </message>
    <message>
        <source>“%1” is not a time of day, such as 08:30.</source>
        <translation>«%1» no es una hora del día, como 08:30.</translation>
    </message>
    <message>
        <source>“%1” is taken to be “%2”.</source>
        <translation>«%1» se toma como «%2».</translation>
    </message>
    <message>
        <source>Rooms that the profile lacks, added with usual hours: %1.</source>
        <translation>Quirófanos que no están en el perfil, incluidos con el horario habitual: %1.</translation>
    </message>
    <message>
        <source>Surgeons that the profile lacks, taken to be free all day: %1.</source>
        <translation>Cirujanos que no están en el perfil, que se suponen disponibles todo el día: %1.</translation>
    </message>
    <message>
        <source>One unit is assumed of: %1.</source>
        <translation>Se supone una sola unidad de: %1.</translation>
    </message>
    <message>
        <source>Rooms assumed, each open for 8 hours and 2 of overtime: %1.</source>
        <translation>Quirófanos supuestos, cada uno con 8 horas y 2 horas extra: %1.</translation>
    </message>
    <message>
        <source>The list&apos;s own table is dropped, as it uses more rooms than were asked for.</source>
        <translation>La programación de la lista se descarta, porque usa más quirófanos de los pedidos.</translation>
    </message>
    <message>
        <source>Optimising may move a case out of the room that the list gives it.</source>
        <translation>Al optimizar, una cirugía puede salir del quirófano que le da la lista.</translation>
    </message>
    <message>
        <source>Recovery beds assumed: %1.</source>
        <translation>Camas de recuperación supuestas: %1.</translation>
    </message>
    <message>
        <source>A case needs a bed of the kind “%1”, so one is assumed.</source>
        <translation>Una cirugía necesita una cama de tipo «%1», así que se supone una.</translation>
    </message>
    <message>
        <source>The rooms are taken to open at %1.</source>
        <translation>Se supone que los quirófanos abren a las %1.</translation>
    </message>
    <message>
        <source>Its start is years away from the list&apos;s day.</source>
        <translation>Su inicio está a años del día de la lista.</translation>
    </message>
    <message>
        <source>From the catalogue: %1 emergencies a day, of %2 on average.</source>
        <translation>Del catálogo: %1 urgencias al día, de %2 en promedio.</translation>
    </message>
    <message>
        <source>The day has more than the limit of %1 cases. Split the list into smaller ones.</source>
        <translation>El día supera el límite de %1 cirugías. Divida la lista en otras más pequeñas.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>«%1» no es una fecha.</translation>
    </message>
    <message>
        <source>The list has more than the limit of %1 dates.</source>
        <translation>La lista supera el límite de %1 fechas.</translation>
    </message>
    <message>
        <source>The list&apos;s title gives another date than the one chosen.</source>
        <translation>El título de la lista da una fecha distinta de la elegida.</translation>
    </message>
    <message>
        <source>The date, %1, is taken from the title.</source>
        <translation>La fecha, %1, se toma del título.</translation>
    </message>
    <message>
        <source>The date in the title is ambiguous, so the day has none.</source>
        <translation>La fecha del título es ambigua, así que el día queda sin fecha.</translation>
    </message>
    <message>
        <source>Not all of the dates can be read with the day and the month in one order, or in the order chosen. Write them all alike.</source>
        <translation>No todas las fechas se pueden leer con el día y el mes en un mismo orden, o en el orden elegido. Escríbalas todas igual.</translation>
    </message>
    <message>
        <source>Dates are read with the day first, to match the date chosen.</source>
        <translation>Las fechas se leen con el día primero, para coincidir con la fecha elegida.</translation>
    </message>
    <message>
        <source>Dates are read with the month first, to match the date chosen.</source>
        <translation>Las fechas se leen con el mes primero, para coincidir con la fecha elegida.</translation>
    </message>
    <message>
        <source>A date such as %1 is ambiguous. Which comes first, the day or the month?</source>
        <translation>Una fecha como %1 es ambigua. ¿Qué va primero, el día o el mes?</translation>
    </message>
    <message>
        <source>The day: %1</source>
        <translation>El día: %1</translation>
    </message>
    <message>
        <source>The month: %1</source>
        <translation>El mes: %1</translation>
    </message>
    <message>
        <source>The list has no cases on %1.</source>
        <translation>La lista no tiene cirugías el %1.</translation>
    </message>
    <message>
        <source>It has no date, and the list has several.</source>
        <translation>No tiene fecha, y la lista tiene varias.</translation>
    </message>
    <message>
        <source>The list has %1 dates. Which day is to be planned?</source>
        <translation>La lista tiene %1 fechas. ¿Qué día hay que planificar?</translation>
    </message>
    <message>
        <source>Is this the day to be planned?</source>
        <translation>¿Es este el día que hay que planificar?</translation>
    </message>
    <message>
        <source>%1 (cases: %2)</source>
        <translation>%1 (cirugías: %2)</translation>
    </message>
    <message>
        <source>It has no date, so it takes that of the row above.</source>
        <translation>No tiene fecha, así que toma la de la fila anterior.</translation>
    </message>
    <message>
        <source>The day has more than the limit of %1 rows, or too much text. Remove what is not part of the list.</source>
        <translation>El día supera el límite de %1 filas, o tiene demasiado texto. Quite lo que no sea parte de la lista.</translation>
    </message>
    <message>
        <source>Cases of other dates, left out: %1.</source>
        <translation>Cirugías de otras fechas, que quedan fuera: %1.</translation>
    </message>
    <message>
        <source>Skipped, as it is not a case: “%1”.</source>
        <translation>Se omite, porque no es una cirugía: «%1».</translation>
    </message>
    <message>
        <source>Skipped, as it is a total.</source>
        <translation>Se omite, porque es un total.</translation>
    </message>
    <message>
        <source>Skipped, as it repeats the header.</source>
        <translation>Se omite, porque repite el encabezado.</translation>
    </message>
    <message>
        <source>Skipped, as merged cells make it part of the case above.</source>
        <translation>Se omite, porque sus celdas combinadas la hacen parte de la cirugía anterior.</translation>
    </message>
    <message>
        <source>Skipped, as its status is “%1”.</source>
        <translation>Se omite, porque su estado es «%1».</translation>
    </message>
    <message>
        <source>Skipped, as asked.</source>
        <translation>Se omite, como se pidió.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short. Open it in a spreadsheet and save it again as .xlsx.</source>
        <translation>El libro está dañado o incompleto. Ábralo en una hoja de cálculo y guárdelo de nuevo como .xlsx.</translation>
    </message>
    <message>
        <source>The workbook is protected by a password. Save a copy without one.</source>
        <translation>El libro está protegido con contraseña. Guarde una copia sin ella.</translation>
    </message>
    <message>
        <source>Row %1 has a cell longer than the limit of %2 characters. Look for an unclosed quote.</source>
        <translation>La fila %1 tiene una celda que supera el límite de %2 caracteres. Busque unas comillas sin cerrar.</translation>
    </message>
    <message>
        <source>Row %1 has more than the limit of %2 columns.</source>
        <translation>La fila %1 supera el límite de %2 columnas.</translation>
    </message>
    <message>
        <source>The sheet has more than the limit of %1 merged cells.</source>
        <translation>La hoja supera el límite de %1 celdas combinadas.</translation>
    </message>
    <message>
        <source>This is not a list: it is neither text nor an Excel workbook (.xlsx or .xls).</source>
        <translation>Esto no es una lista: no es texto ni un libro de Excel (.xlsx o .xls).</translation>
    </message>
    <message>
        <source>The text&apos;s encoding is not UTF-8, UTF-16 or Windows-1252, so its accents would be misread. Save it as “CSV UTF-8”.</source>
        <translation>La codificación del texto no es UTF-8, UTF-16 ni Windows-1252, así que sus tildes se leerían mal. Guárdelo como «CSV UTF-8».</translation>
    </message>
    <message>
        <source>Row %1 opens a quote (&quot;) that is never closed. Close it or remove it, and check that the file is not cut short.</source>
        <translation>La fila %1 abre unas comillas (&quot;) que no se cierran. Ciérrelas o quítelas, y compruebe que el archivo esté completo.</translation>
    </message>
    <message>
        <source>The file cannot be read to its end: %1</source>
        <translation>El archivo no se puede leer hasta el final: %1</translation>
    </message>
    <message>
        <source>This is a document or a picture, not a list. Use the spreadsheet that it came from, or copy and paste its cells.</source>
        <translation>Esto es un documento o una imagen, no una lista. Use la hoja de cálculo de la que proviene, o copie y pegue sus celdas.</translation>
    </message>
    <message>
        <source>This is a web page or XML, whatever its name says. Open it in a spreadsheet and save it as .xlsx.</source>
        <translation>Esto es una página web o XML, diga lo que diga su nombre. Ábralo en una hoja de cálculo y guárdelo como .xlsx.</translation>
    </message>
    <message>
        <source>This is not a workbook of Excel 97 or later. Save the list as .xlsx or .csv.</source>
        <translation>Esto no es un libro de Excel 97 o posterior. Guarde la lista como .xlsx o .csv.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation>Descomprimido, el libro supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>This is not an Excel workbook. Save the list as .xlsx or .csv, or copy and paste its cells.</source>
        <translation>Esto no es un libro de Excel. Guarde la lista como .xlsx o .csv, o copie y pegue sus celdas.</translation>
    </message>
    <message>
        <source>This is another kind of file: its “format” must be “%1”.</source>
        <translation>Este es otro tipo de archivo: su «format» debe ser «%1».</translation>
    </message>
    <message>
        <source>This file comes from a newer Pabellón (file version %1). Update the program to open it.</source>
        <translation>Este archivo viene de un Pabellón más nuevo (versión de archivo %1). Actualice el programa para abrirlo.</translation>
    </message>
    <message>
        <source>There is no version %1.</source>
        <translation>No existe la versión %1.</translation>
    </message>
    <message>
        <source>Nothing was copied. Select the list in the spreadsheet, with its headers, and copy it first.</source>
        <translation>No hay nada copiado. Seleccione la lista en la hoja de cálculo, con sus encabezados, y cópiela primero.</translation>
    </message>
    <message>
        <source>The copied text is larger than the limit of %1 MB.</source>
        <translation>El texto copiado supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 no se puede leer: %2</translation>
    </message>
    <message>
        <source>“%1” looks like a time of day, or minutes and seconds. Write the minutes.</source>
        <translation>«%1» parece una hora del día, o minutos y segundos. Escriba los minutos.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Its start is read as %1, in the afternoon, as it follows a morning&apos;s case.</source>
        <translation>Su inicio se lee como %1, por la tarde, porque sigue a una cirugía de la mañana.</translation>
    </message>
    <message>
        <source>Text that is not UTF-8 was read as Windows-1252.</source>
        <translation>El texto que no es UTF-8 se leyó como Windows-1252.</translation>
    </message>
</context>
<context>
    <name>FileChoosers</name>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Spreadsheets and text</source>
        <translation>Hojas de cálculo y texto</translation>
    </message>
</context>
<context>
    <name>ImportActions</name>
    <message>
        <source>The saved catalogue could not be read, so it is not used.</source>
        <translation>No se pudo leer el catálogo guardado, así que no se usa.</translation>
    </message>
    <message>
        <source>The list could not be read.</source>
        <translation>No se pudo leer la lista.</translation>
    </message>
    <message>
        <source>copied cells</source>
        <translation>celdas copiadas</translation>
    </message>
    <message>
        <source>Import a list</source>
        <translation>Importar una lista</translation>
    </message>
    <message>
        <source>Surgery list</source>
        <translation>Lista de cirugías</translation>
    </message>
    <message>
        <source>Save a blank list</source>
        <translation>Guardar una lista en blanco</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>The blank list could not be saved.</source>
        <translation>No se pudo guardar la lista en blanco.</translation>
    </message>
    <message>
        <source>Every list that you import from now on starts with these rooms, beds, surgeons&apos; hours, resources and costs.</source>
        <translation>Cada lista que importe desde ahora partirá con estos quirófanos, camas, horarios de cirujanos, recursos y costes.</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Reemplazarla</translation>
    </message>
    <message>
        <source>The theatre could not be saved.</source>
        <translation>No se pudo guardar la configuración.</translation>
    </message>
    <message>
        <source>From the catalogue</source>
        <translation>Del catálogo</translation>
    </message>
    <message>
        <source>From the catalogue, for this surgeon</source>
        <translation>Del catálogo, para este cirujano</translation>
    </message>
    <message>
        <source>From the catalogue, as the specialty&apos;s average</source>
        <translation>Del catálogo, como promedio de la especialidad</translation>
    </message>
    <message>
        <source>From the list&apos;s start and end times</source>
        <translation>De las horas de inicio y fin de la lista</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>The usual theatre could not be read, so it is not used.</source>
        <translation>No se pudo leer la configuración habitual, así que no se usa.</translation>
    </message>
    <message>
        <source>Replace the usual theatre with this day&apos;s?</source>
        <translation>¿Reemplazar la configuración habitual por la de este día?</translation>
    </message>
</context>
<context>
    <name>ImportText</name>
    <message>
        <source>Read a list, and print it as a day file</source>
        <translation>Leer una lista y mostrarla como archivo de día</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LISTA</translation>
    </message>
    <message>
        <source>DAY</source>
        <translation>DÍA</translation>
    </message>
    <message>
        <source>Save the day instead of printing it</source>
        <translation>Guardar el día en vez de mostrarlo</translation>
    </message>
    <message>
        <source>Print it even when it is saved</source>
        <translation>Mostrarlo aunque se guarde</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>Save the day&apos;s theatre as a profile</source>
        <translation>Guardar los quirófanos, camas y recursos del día como perfil</translation>
    </message>
</context>
<context>
    <name>LearnText</name>
    <message>
        <source>Reading… %1</source>
        <translation>Leyendo… %1</translation>
    </message>
    <message>
        <source>Learn each procedure&apos;s duration from past cases</source>
        <translation>Aprender la duración de cada procedimiento de las cirugías pasadas</translation>
    </message>
    <message>
        <source>HISTORY</source>
        <translation>HISTORIAL</translation>
    </message>
    <message>
        <source>CATALOGUE</source>
        <translation>CATÁLOGO</translation>
    </message>
    <message>
        <source>Save the catalogue too</source>
        <translation>Guardar también el catálogo</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>A catalogue to bring up to date, keeping what was edited in it</source>
        <translation>Un catálogo que actualizar, conservando lo que se editó en él</translation>
    </message>
    <message>
        <source>Print JSON, as it does anyway</source>
        <translation>Mostrar JSON, como hace de todos modos</translation>
    </message>
</context>
<context>
    <name>ListField</name>
    <message>
        <source>Not used</source>
        <translation>Sin usar</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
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
        <translation>Caso</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Patient number</source>
        <translation>N° de paciente</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procedimiento</translation>
    </message>
    <message>
        <source>Specialty</source>
        <translation>Especialidad</translation>
    </message>
    <message>
        <source>Surgeon</source>
        <translation>Cirujano</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Time in the room</source>
        <translation>Tiempo en quirófano</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>Desv. estándar</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Preparación</translation>
    </message>
    <message>
        <source>Cleaning</source>
        <translation>Limpieza</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recuperación</translation>
    </message>
    <message>
        <source>Surgeon&apos;s rest</source>
        <translation>Descanso del cirujano</translation>
    </message>
    <message>
        <source>Resources</source>
        <translation>Recursos</translation>
    </message>
    <message>
        <source>Other staff</source>
        <translation>Otro personal</translation>
    </message>
    <message>
        <source>Allowed rooms</source>
        <translation>Quirófanos permitidos</translation>
    </message>
    <message>
        <source>Kind of bed</source>
        <translation>Tipo de cama</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>Must do</source>
        <translation>Inaplazable</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Earliest start</source>
        <translation>No antes de</translation>
    </message>
    <message>
        <source>Latest start</source>
        <translation>No después de</translation>
    </message>
    <message>
        <source>Pinned room</source>
        <translation>Quirófano fijado</translation>
    </message>
    <message>
        <source>Pinned start</source>
        <translation>Hora fijada</translation>
    </message>
    <message>
        <source>Cost weight</source>
        <translation>Ponderación</translation>
    </message>
    <message>
        <source>Cancelling cost</source>
        <translation>Coste de suspensión</translation>
    </message>
    <message>
        <source>Recovery bed</source>
        <translation>Cama de recuperación</translation>
    </message>
    <message>
        <source>Booked units</source>
        <translation>Unidades asignadas</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgencia</translation>
    </message>
    <message>
        <source>Into the room</source>
        <translation>Entrada a quirófano</translation>
    </message>
    <message>
        <source>Out of the room</source>
        <translation>Salida de quirófano</translation>
    </message>
    <message>
        <source>Surgery start</source>
        <translation>Inicio de la cirugía</translation>
    </message>
    <message>
        <source>Surgery end</source>
        <translation>Fin de la cirugía</translation>
    </message>
</context>
<context>
    <name>ListHelp</name>
    <message>
        <source>NAME</source>
        <translation>NOMBRE</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet to read</source>
        <translation>La hoja del libro que se lee</translation>
    </message>
    <message>
        <source>The row of the headers; 0 for none</source>
        <translation>La fila de los encabezados; 0 si no hay</translation>
    </message>
    <message>
        <source>FIELD=HEADER</source>
        <translation>CAMPO=ENCABEZADO</translation>
    </message>
    <message>
        <source>The column that holds a field: its header, #3 for the third, or nothing for none</source>
        <translation>La columna que contiene un campo: su encabezado, #3 para la tercera, o nada para ninguna</translation>
    </message>
    <message>
        <source>FIELD=UNIT</source>
        <translation>CAMPO=UNIDAD</translation>
    </message>
    <message>
        <source>The unit of bare numbers: minutes, hours, h.mm, seconds or days</source>
        <translation>La unidad de los números solos: minutes, hours, h.mm, seconds o days</translation>
    </message>
    <message>
        <source>The decimal mark</source>
        <translation>El separador decimal</translation>
    </message>
    <message>
        <source>Rows to leave out</source>
        <translation>Filas que se dejan fuera</translation>
    </message>
    <message>
        <source>How many rooms a list&apos;s day has</source>
        <translation>Cuántos quirófanos tiene el día de una lista</translation>
    </message>
    <message>
        <source>How many recovery beds it has; 0 to plan without beds</source>
        <translation>Cuántas camas de recuperación tiene; 0 para planificar sin camas</translation>
    </message>
    <message>
        <source>When its rooms open</source>
        <translation>A qué hora abren sus quirófanos</translation>
    </message>
    <message>
        <source>Keep each case in the room that the list gives it</source>
        <translation>Mantener cada cirugía en el quirófano que le da la lista</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>The theatre&apos;s rooms, beds, surgeons, resources and costs</source>
        <translation>Los quirófanos, camas, cirujanos, recursos y costes del hospital</translation>
    </message>
    <message>
        <source>Procedures&apos; figures, to fill what the list leaves blank</source>
        <translation>Cifras de los procedimientos, para completar lo que la lista deja en blanco</translation>
    </message>
    <message>
        <source>The duration of cases that have none</source>
        <translation>La duración de las cirugías que no tienen</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-DD</translation>
    </message>
    <message>
        <source>The day to take from a longer list</source>
        <translation>El día que se toma de una lista más larga</translation>
    </message>
    <message>
        <source>Whether 03/04 has the day or the month first</source>
        <translation>Si 03/04 lleva primero el día o el mes</translation>
    </message>
</context>
<context>
    <name>ListWriter</name>
    <message>
        <source>Early</source>
        <translation>Temprano</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Tarde</translation>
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
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
</context>
<context>
    <name>TheatreNames</name>
    <message>
        <source>OR %1</source>
        <translation>Quirófano %1</translation>
    </message>
    <message>
        <source>Bed %1</source>
        <translation>Cama %1</translation>
    </message>
</context>
<context>
    <name>pabellon::CatalogueDialog</name>
    <message>
        <source>Procedure catalogue</source>
        <translation>Catálogo de procedimientos</translation>
    </message>
    <message>
        <source>&amp;Open a catalogue…</source>
        <translation>A&amp;brir un catálogo…</translation>
    </message>
    <message>
        <source>Save a cop&amp;y…</source>
        <translation>Guardar una co&amp;pia…</translation>
    </message>
    <message>
        <source>These figures, in minutes, fill in whatever a list leaves blank. Learn them from a sheet of past cases, or type them.</source>
        <translation>Estas cifras, en minutos, completan lo que una lista deja en blanco. Apréndalas de una hoja de cirugías pasadas, o escríbalas.</translation>
    </message>
    <message>
        <source>Procedures</source>
        <translation>Procedimientos</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>&amp;Learn from past cases…</source>
        <translation>&amp;Aprender de cirugías pasadas…</translation>
    </message>
    <message>
        <source>Choose a sheet of past cases</source>
        <translation>Elija una hoja de cirugías pasadas</translation>
    </message>
    <message>
        <source>&amp;Add a procedure</source>
        <translation>&amp;Nuevo procedimiento</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Open a catalogue</source>
        <translation>Abrir un catálogo</translation>
    </message>
    <message>
        <source>Catalogues</source>
        <translation>Catálogos</translation>
    </message>
    <message>
        <source>The catalogue could not be opened.</source>
        <translation>No se pudo abrir el catálogo.</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Guardar una copia</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Catálogo</translation>
    </message>
    <message>
        <source>The catalogue could not be saved.</source>
        <translation>No se pudo guardar el catálogo.</translation>
    </message>
    <message>
        <source>Emergencies: %1 a working day, of %2 on average.</source>
        <translation>Urgencias: %1 por día laborable, de %2 en promedio.</translation>
    </message>
    <message>
        <source>Emergencies: %1 for every 100 elective cases, of %2 on average.</source>
        <translation>Urgencias: %1 por cada 100 cirugías electivas, de %2 en promedio.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln procedure(s).</source>
        <translation>
            <numerusform>%Ln procedimiento.</numerusform>
            <numerusform>%Ln procedimientos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Typed, and not learnt from past cases.</source>
        <translation>Escrito a mano, no aprendido de cirugías pasadas.</translation>
    </message>
    <message>
        <source>Learnt from few cases, so drawn toward similar procedures.</source>
        <translation>Aprendido de pocas cirugías, así que se acerca a procedimientos parecidos.</translation>
    </message>
    <message>
        <source>Learnt from its own past cases.</source>
        <translation>Aprendido de sus propias cirugías pasadas.</translation>
    </message>
    <message>
        <source>By surgeon: %1</source>
        <translation>Por cirujano: %1</translation>
    </message>
    <message>
        <source>Discard the changes to the catalogue?</source>
        <translation>¿Descartar los cambios del catálogo?</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Descartarlos</translation>
    </message>
</context>
<context>
    <name>pabellon::CatalogueModel</name>
    <message>
        <source>New procedure</source>
        <translation>Nuevo procedimiento</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Escrito a mano</translation>
    </message>
    <message numerus="yes">
        <source>%Ln past case(s)</source>
        <translation>
            <numerusform>%Ln cirugía</numerusform>
            <numerusform>%Ln cirugías</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, editado</translation>
    </message>
    <message>
        <source>Typed. Learning again leaves it as it is.</source>
        <translation>Escrito a mano. Aprender de nuevo no lo cambia.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Each procedure needs a name of its own.</source>
        <translation>Cada procedimiento necesita un nombre propio.</translation>
    </message>
    <message>
        <source>“%1” is not a duration from %2 to %3 minutes.</source>
        <translation>«%1» no es una duración de %2 a %3 minutos.</translation>
    </message>
</context>
<context>
    <name>pabellon::lists::ImportDialog</name>
    <message>
        <source>&amp;Keep each case in its room</source>
        <translation>&amp;Mantener cada cirugía en su quirófano</translation>
    </message>
    <message>
        <source>Import a list: %1</source>
        <translation>Importar una lista: %1</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>&amp;Duration for the cases that have none</source>
        <translation>&amp;Duración de las cirugías que no tienen</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>&amp;Rooms</source>
        <translation>&amp;Quirófanos</translation>
    </message>
    <message>
        <source>Recovery &amp;beds</source>
        <translation>Camas de &amp;recuperación</translation>
    </message>
    <message>
        <source>&amp;Opening time</source>
        <translation>&amp;Apertura</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (supuesta)</translation>
    </message>
    <message>
        <source>%1 (catalogue)</source>
        <translation>%1 (catálogo)</translation>
    </message>
    <message numerus="yes">
        <source>%n case(s), with %1 of surgery</source>
        <translation>
            <numerusform>%n cirugía, con %1 de intervención</numerusform>
            <numerusform>%n cirugías, con %1 de intervención</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Use my usual &amp;theatre</source>
        <translation>Usar la configuración &amp;habitual</translation>
    </message>
</context>
<context>
    <name>pabellon::lists::LearnDialog</name>
    <message>
        <source>Learn from past cases: %1</source>
        <translation>Aprender de cirugías pasadas: %1</translation>
    </message>
    <message>
        <source>&amp;Add to the catalogue</source>
        <translation>&amp;Incorporar al catálogo</translation>
    </message>
    <message>
        <source>Rows read</source>
        <translation>Filas leídas</translation>
    </message>
    <message>
        <source>The first rows are shown, and all are learnt from. The catalogue keeps figures about procedures and surgeons, and nothing about patients.</source>
        <translation>Se muestran las primeras filas, y se aprende de todas. El catálogo guarda cifras de procedimientos y cirujanos, y nada de los pacientes.</translation>
    </message>
    <message numerus="yes">
        <source>%n procedure(s) learnt</source>
        <translation>
            <numerusform>%n procedimiento aprendido</numerusform>
            <numerusform>%n procedimientos aprendidos</numerusform>
        </translation>
    </message>
    <message>
        <source>Learning…</source>
        <translation>Aprendiendo…</translation>
    </message>
</context>
<context>
    <name>pabellon::lists::PreviewModel</name>
    <message>
        <source>Skipped</source>
        <translation>Omitida</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Se lee como</translation>
    </message>
</context>
<context>
    <name>pabellon::lists::PreviewTable</name>
    <message>
        <source>Rows of the sheet</source>
        <translation>Filas de la hoja</translation>
    </message>
    <message>
        <source>What each column holds</source>
        <translation>Qué contiene cada columna</translation>
    </message>
    <message>
        <source>Matched by its header.</source>
        <translation>Reconocida por su encabezado.</translation>
    </message>
    <message>
        <source>Matched by a header that is spelt nearly the same.</source>
        <translation>Reconocida por un encabezado que se escribe casi igual.</translation>
    </message>
    <message>
        <source>As you chose for this header before.</source>
        <translation>Como usted eligió antes para este encabezado.</translation>
    </message>
    <message>
        <source>Your choice, which will be remembered for this header.</source>
        <translation>Su elección, que se recordará para este encabezado.</translation>
    </message>
    <message>
        <source>Choose what this column holds, if it is needed.</source>
        <translation>Elija qué contiene esta columna, si hace falta.</translation>
    </message>
    <message>
        <source>What the column “%1” holds</source>
        <translation>Qué contiene la columna «%1»</translation>
    </message>
</context>
<context>
    <name>pabellon::lists::SheetPanel</name>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Problems and assumptions</source>
        <translation>Problemas y supuestos</translation>
    </message>
    <message>
        <source>&amp;Headers in row</source>
        <translation>&amp;Encabezados en la fila</translation>
    </message>
    <message>
        <source>Check what each column holds. Type over a cell to correct it, or untick a row to leave it out. Your file is not changed.</source>
        <translation>Revise qué contiene cada columna. Escriba sobre una celda para corregirla, o desmarque una fila para dejarla fuera. Su archivo no cambia.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elija…</translation>
    </message>
    <message>
        <source>Answer the question above.</source>
        <translation>Responda lo que se pregunta arriba.</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s) to mend first.</source>
        <translation>
            <numerusform>Primero corrija %n problema.</numerusform>
            <numerusform>Primero corrija %n problemas.</numerusform>
        </translation>
    </message>
</context>
</TS>
