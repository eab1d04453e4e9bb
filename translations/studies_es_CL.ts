<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_CL" sourcelanguage="en">
    <context>
        <name>Engine</name>
        <message>
            <source>The number of rooms cannot go below %1: each has a case that can go nowhere else.</source>
            <translation>El número de pabellones no puede bajar de %1: cada uno tiene una cirugía que no puede ir a otro.</translation>
        </message>
        <message>
            <source>The current table</source>
            <translation>La tabla actual</translation>
        </message>
        <message>
            <source>%1: its table books none of this day's cases.</source>
            <translation>%1: su tabla no incluye ninguna cirugía de este día.</translation>
        </message>
    </context>
    <context>
        <name>StudyWords</name>
        <message>
            <source>Nobody is postponed.</source>
            <translation>No se posterga ninguna cirugía.</translation>
        </message>
        <message>
            <source>Postponed: %1.</source>
            <translation>Postergadas: %1.</translation>
        </message>
    </context>
    <context>
        <name>SweepWords</name>
        <message>
            <source>Mean cost %1, SD %2</source>
            <translation>Costo medio %1, DE %2</translation>
        </message>
        <message>
            <source>Mean cost against its spread</source>
            <translation>Costo medio frente a su variabilidad</translation>
        </message>
        <message>
            <source>Mean cost of the day</source>
            <translation>Costo medio del día</translation>
        </message>
        <message>
            <source>Tables that no other beats on both mean and SD</source>
            <translation>Tablas que ninguna otra supera a la vez en media y DE</translation>
        </message>
        <message>
            <source>Mean cost</source>
            <translation>Costo medio</translation>
        </message>
        <message>
            <source>Postponed cases</source>
            <translation>Cirugías postergadas</translation>
        </message>
        <message>
            <source>Current table</source>
            <translation>Tabla actual</translation>
        </message>
        <message>
            <source>Total cost: mean ± SD</source>
            <translation>Costo total: media ± DE</translation>
        </message>
        <message>
            <source>Cost</source>
            <translation>Costo</translation>
        </message>
        <message>
            <source>No table</source>
            <translation>Sin tabla</translation>
        </message>
        <message>
            <source>Mean costs</source>
            <translation>Costos medios</translation>
        </message>
        <message>
            <source>There is no table at %1. %2</source>
            <translation>No hay tabla con %1. %2</translation>
        </message>
        <message>
            <source>The cheapest table costs %1 on average, give or take %2.</source>
            <translation>La tabla más barata cuesta %1 de media, con una variación de ±%2.</translation>
        </message>
        <message>
            <source>Postponing cost α</source>
            <translation>Costo de postergar α</translation>
        </message>
        <message>
            <source>Rooms</source>
            <translation>Pabellones</translation>
        </message>
        <message>
            <source>Cancel by cost</source>
            <translation>Suspender por costo</translation>
        </message>
        <message>
            <source>From %1 to %2, the mean cost goes from %3 to %4, and postponed cases from %5 to %6.</source>
            <translation>De %1 a %2, el costo medio pasa de %3 a %4, y las cirugías postergadas de %5 a %6.</translation>
        </message>
        <message>
            <source>The value that did best is %1, at a mean cost of %2.</source>
            <translation>El mejor valor fue %1, con un costo medio de %2.</translation>
        </message>
    </context>
    <context>
        <name>TableWords</name>
        <message>
            <source>By room</source>
            <translation>Por pabellón</translation>
        </message>
        <message>
            <source>Room</source>
            <translation>Pabellón</translation>
        </message>
        <message>
            <source>This table</source>
            <translation>Esta tabla</translation>
        </message>
        <message>
            <source>Postponed cases</source>
            <translation>Cirugías postergadas</translation>
        </message>
        <message>
            <source>Two tables compared</source>
            <translation>Comparación de dos tablas</translation>
        </message>
        <message>
            <source>Waits %1 in the room for a bed</source>
            <translation>Espera %1 en el pabellón por una cama</translation>
        </message>
        <message>
            <source>Arrived at %1, and holds the room for %2</source>
            <translation>Llegó a las %1 y ocupa el pabellón %2</translation>
        </message>
        <message>
            <source>Mean cost</source>
            <translation>Costo medio</translation>
        </message>
        <message>
            <source>SD of the cost</source>
            <translation>DE del costo</translation>
        </message>
        <message>
            <source>Cost, 90th percentile</source>
            <translation>Costo, percentil 90</translation>
        </message>
        <message>
            <source>Turnover</source>
            <translation>Recambio</translation>
        </message>
        <message>
            <source>Postponed</source>
            <translation>Postergada</translation>
        </message>
        <message>
            <source>Where the cost comes from</source>
            <translation>De dónde viene el costo</translation>
        </message>
        <message>
            <source>The two tables are the same.</source>
            <translation>Las dos tablas son iguales.</translation>
        </message>
        <message>
            <source>The two tables cost the same, within the noise of simulation (≈).</source>
            <translation>Las dos tablas cuestan lo mismo, dentro del margen de error de la simulación (≈).</translation>
        </message>
    </context>
    <context>
        <name>WhatIfWords</name>
        <message>
            <source>Postponed</source>
            <translation>Postergadas</translation>
        </message>
        <message>
            <source>No table. %1</source>
            <translation>Sin tabla. %1</translation>
        </message>
        <message>
            <source>One more room</source>
            <translation>Un pabellón más</translation>
        </message>
        <message>
            <source>One room fewer</source>
            <translation>Un pabellón menos</translation>
        </message>
    </context>
    <context>
        <name>pabellon::CompareView</name>
        <message>
            <source>Which of two tables is better, and by how much?</source>
            <translation>¿Cuál de dos tablas es mejor, y por cuánto?</translation>
        </message>
        <message>
            <source>Table A</source>
            <translation>Tabla A</translation>
        </message>
        <message>
            <source>Table B</source>
            <translation>Tabla B</translation>
        </message>
    </context>
    <context>
        <name>pabellon::FiguresView</name>
        <message>
            <source>How does this table use the theatre?</source>
            <translation>¿Cómo aprovecha los pabellones esta tabla?</translation>
        </message>
    </context>
    <context>
        <name>pabellon::FrontierView</name>
        <message>
            <source>Finds the tables that no other beats on both the mean cost and its spread, with no, normal and double emergencies.</source>
            <translation>Busca las tablas que ninguna otra supera a la vez en costo medio y en variabilidad: sin urgencias, con las habituales y con el doble.</translation>
        </message>
        <message>
            <source>The model “%1” has no θ, so these tables are from “%2”.</source>
            <translation>El modelo «%1» no tiene θ, así que estas tablas son del modelo «%2».</translation>
        </message>
    </context>
    <context>
        <name>pabellon::OneTableView</name>
        <message>
            <source>This appears as soon as the day has a table.</source>
            <translation>Aparecerá en cuanto el día tenga una tabla.</translation>
        </message>
        <message>
            <source>Table</source>
            <translation>Tabla</translation>
        </message>
    </context>
    <context>
        <name>pabellon::PointCard</name>
        <message>
            <source>Keeps this table as an alternative, to compare, measure or replay</source>
            <translation>Conserva esta tabla como alternativa, para compararla, medirla o simularla</translation>
        </message>
        <message>
            <source>The current table is approved, so it cannot be replaced.</source>
            <translation>La tabla actual está aprobada, así que no se puede sustituir.</translation>
        </message>
        <message>
            <source>Takes this table, and the settings that it was made for</source>
            <translation>Adopta esta tabla y los ajustes con los que se hizo</translation>
        </message>
        <message>
            <source>Use a table from a study</source>
            <translation>Usar una tabla de un estudio</translation>
        </message>
    </context>
    <context>
        <name>pabellon::RunBar</name>
        <message>
            <source>There is no table yet.</source>
            <translation>Todavía no hay tabla.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::SweepView</name>
        <message>
            <source>What does each setting do to the cost?</source>
            <translation>¿Cómo influye cada ajuste en el costo?</translation>
        </message>
        <message>
            <source>Optimises the day again at each value of one setting, and shows the total cost, each part of it, and how many cases are postponed.</source>
            <translation>Vuelve a optimizar el día con cada valor de un ajuste, y muestra el costo total, cada una de sus partes y cuántas cirugías se postergan.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::TableChooser</name>
        <message>
            <source>Open a saved table</source>
            <translation>Abrir una tabla guardada</translation>
        </message>
        <message>
            <source>The table could not be read.</source>
            <translation>No se pudo leer la tabla.</translation>
        </message>
    </context>
    <context>
        <name>pabellon::TradeoffsPage</name>
        <message>
            <source>Cost of less risk</source>
            <translation>Costo de reducir el riesgo</translation>
        </message>
    </context>
    <context>
        <name>pabellon::WhatIfView</name>
        <message>
            <source>Optimises the day again with one more and one fewer room, bed and unit of each resource, with a longer day, and without the emergency-access rule, and ranks the changes by what they save.</source>
            <translation>Vuelve a optimizar el día con un pabellón, una cama o una unidad de cada recurso de más y de menos, con una jornada más larga y sin la regla de acceso de urgencias, y ordena los cambios por lo que ahorran.</translation>
        </message>
    </context>
</TS>
