<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Engine</name>
    <message>
        <source>The “cp” solver had to round this day&apos;s times, so it cannot prove that its table is the best.</source>
        <translation>El método «cp» tuvo que redondear los tiempos de este día, por lo que no puede demostrar que su programación sea la mejor.</translation>
    </message>
    <message>
        <source>This copy of the program was built without Gecode, so it has no “cp” solver. Use “auto” or “milp”.</source>
        <translation>Esta copia del programa se compiló sin Gecode, por lo que no tiene el método «cp». Use «auto» o «milp».</translation>
    </message>
    <message>
        <source>The “milp” solver is available only on the command line.</source>
        <translation>El método «milp» solo está disponible en la línea de comandos.</translation>
    </message>
    <message>
        <source>The LP file of this day would have about %1 constraints, and the limit is %2.</source>
        <translation>El archivo LP de este día tendría unas %1 restricciones, y el límite es %2.</translation>
    </message>
    <message>
        <source>The exact method needs θ = 1. The table is the best that the search found, and no table can beat the lower bound.</source>
        <translation>El método exacto requiere θ = 1. La programación es la mejor que encontró la búsqueda, y ninguna puede mejorar la cota inferior.</translation>
    </message>
    <message>
        <source>This day is too large for the exact method. The table is the best that the search found, and no table can beat the lower bound.</source>
        <translation>Este día es demasiado grande para el método exacto. La programación es la mejor que encontró la búsqueda, y ninguna puede mejorar la cota inferior.</translation>
    </message>
    <message>
        <source>The exact method stopped before it had a proof. A longer time limit may give a better table or a higher lower bound.</source>
        <translation>El método exacto se detuvo antes de completar la demostración. Con más tiempo podría dar una programación mejor o una cota inferior más alta.</translation>
    </message>
    <message>
        <source>The “cbc” program failed: %1</source>
        <translation>El programa «cbc» falló: %1</translation>
    </message>
    <message>
        <source>The “milp” solver needs the “cbc” program, which was not found. Install it (the package coinor-cbc on Debian and Ubuntu), or use the “cp” solver.</source>
        <translation>El método «milp» necesita el programa «cbc», que no se encontró. Instálelo (el paquete coinor-cbc en Debian y Ubuntu) o use el método «cp».</translation>
    </message>
</context>
</TS>
