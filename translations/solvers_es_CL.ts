<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_CL" sourcelanguage="en">
    <context>
        <name>Engine</name>
        <message>
            <source>The “cp” solver had to round this day's times, so it cannot prove that its table is the best.</source>
            <translation>El método «cp» tuvo que redondear los tiempos de este día, por lo que no puede demostrar que su tabla sea la mejor.</translation>
        </message>
        <message>
            <source>The exact method needs θ = 1. The table is the best that the search found, and no table can beat the lower bound.</source>
            <translation>El método exacto requiere θ = 1. La tabla es la mejor que encontró la búsqueda, y ninguna puede mejorar la cota inferior.</translation>
        </message>
        <message>
            <source>This day is too large for the exact method. The table is the best that the search found, and no table can beat the lower bound.</source>
            <translation>Este día es demasiado grande para el método exacto. La tabla es la mejor que encontró la búsqueda, y ninguna puede mejorar la cota inferior.</translation>
        </message>
        <message>
            <source>The exact method stopped before it had a proof. A longer time limit may give a better table or a higher lower bound.</source>
            <translation>El método exacto se detuvo antes de completar la demostración. Con más tiempo podría dar una tabla mejor o una cota inferior más alta.</translation>
        </message>
    </context>
</TS>
