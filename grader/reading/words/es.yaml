# Spanish. en.yaml says what each meaning is, and how the phrases are written.
common: a, y, e, o, u, el, la, los, las, lo, un, una, de, del, al, en, que, se, su, sus, por, para, con, como, es, son,
  este, esta, esto, ese, esa, hay, tiene, tenemos, donde, cada, le, nos, ya, mi
is: es, son, era, eran, fue, ser, será, serán, sería, sea, sean, siendo, está, están, vale, valen, igual, iguales,
  igual a, es igual a, son iguales a, equivale a, queda, quedan, resulta, resulta ser, pasa a ser, asciende a
of: de, del, con, con valor, con valores, con valor de, con un valor de
must: debe, deben, debería, deberá, tiene que, tienen que, ha de, necesita, ambos, ambas, también, todos, todas, sigue,
  siguen, siga, sigan, siendo, permanec*, permanezca*, mantien*, manteng*, mantener*, estrictamente, puede, pueden,
  podría, aún, todavía, entonces, ahora
and: y, e
or: o, u, ó, o bien
not: no, ni, ningún, ninguno, ninguna, nunca, jamás, nada, tampoco, ya no, sin, no hay ningun*, no existe ningun*,
  no tiene ningun*, todavía no, aún no
"yes": "sí, verdadero, verdadera, cierto, afirmativo, efectivamente, así es"
"no": "todavía no, aún no, no, falso, falsa"
but: pero, sin embargo, aunque, no obstante, sino, en realidad, mientras que, en cambio, aun así, a pesar de
therefore: por lo tanto, por tanto, por ende, por consiguiente, por lo que, por lo cual, por eso, por ello, así,
  así que, entonces, luego, de modo que, de manera que, en consecuencia, finalmente, en conclusión, concluye, concluyo,
  concluimos, concluir, es decir, o sea, esto es, significa que, quiere decir, implica que, en resumen, en definitiva,
  combinando
because: porque, ya que, puesto que, dado que, debido a, pues, como no, como hay, como todos, como todas, como ambos,
  como ambas
if: si, supongamos, suponiendo, asumiendo, en caso de, a menos que, salvo que, normalmente
when: cuando, siempre que, siempre y cuando, mientras, con tal de que, si y solo si, sii, para
answer: respuesta, respuesta final, resp, rta, rpta, resultado, conclusión, solución, plan
instead: en vez de, en lugar de
plan: solución, plan
doubt: quizá, quizás, tal vez, a lo mejor, posiblemente, probablemente, puede que, no estoy segur*, ni idea, supongo,
  no sé, no lo sé
check: comprob*, comprueb*, verific*, valor actual, actualmente
earlier: original*, inicial*, al principio, al inicio, en un principio, de partida, anterior*, previo, previa,
  hasta ahora, actual, actuales, parece, primer pivote, antes
example: por ejemplo, p.ej, ej, digamos
choose: elegir, elegimos, elijo, elige, elegí, elegid*, escog*, escojo, seleccion*, tomar, tomo, tomamos
respectively: respectivamente
otherwise: en otro caso, en caso contrario, de lo contrario, de otro modo, en los demás casos
either: ya sea, o bien, cualquiera de los dos, cualquiera de las dos
any: cualquier, cualquiera, cualesquiera, todo, toda, todos, todas, arbitrario, arbitraria, arbitrarios, arbitrarias,
  siempre
others: los demás, las demás, lo demás, el resto, los otros, las otras, otras variables, demás variables, restantes,
  variables restantes, otros valores
turning: nada entre, solo los dos, solo las dos, solo estos dos, solo estas dos, solo esos dos, solo esas dos,
  solo estos, solo estas, únicamente estos, exactamente dos, exclusiv*, excluye, excluyen, excluyendo, excluir,
  excluid*, sin incluir, excepto, salvo, estrictamente entre, punto medio, en vez de, en lugar de, está mal,
  es incorrect*, ignor*, fuera de, fuera del, recíproc*, negativo de, opuest*, al revés, inverso de, inversa de
counted: tabla, tablas, tableau*, tablero*, cuadro, diccionario, paso, iteración, fase, etapa, parte, apartado, inciso,
  fila, renglón, restricci*, ecuaci*, ec, línea, caso, columna, producto, recurso, máquina, pregunta, ejercicio,
  vértice, punto, tramo
decimals: decimal*, cifras, cifras decimales, cifras significativas, pivotes, pivoteos, iteraciones, pasos
at-least: al menos, por lo menos, como mínimo, cuando menos, no menos de, no menor que, no menor a, no inferior a,
  mayor* o igual* que, mayor* o igual* a, mayor igual que, mayor igual a, superior o igual a, igual o mayor que,
  igual o mayor a
at-most: como máximo, a lo sumo, a lo más, como mucho, cuando mucho, no más de, no mayor que, no mayor a, no superior a,
  menor* o igual* que, menor* o igual* a, menor igual que, menor igual a, inferior o igual a, igual o menor que,
  igual o menor a, no exced*, no supera, no supere, no puede exceder, no puede superar, no debe exceder, no debe superar
more-than: mayor que, mayor a, mayor de, mayores que, mayores a, mayores de, más de, más que, más grande que,
  superior* a, por encima de, excede, supera, supere
less-than: menor que, menor a, menor de, menores que, menores a, menores de, menos de, menos que, más pequeñ* que,
  inferior* a, por debajo de
nonnegative: no negativ*, no puede* ser negativ*, cero o positiv*, positiv* o cero, positiv* o nul*, cero o más
nonpositive: no positiv*, cero o negativ*, negativ* o cero, negativ* o nul*
positive: positiv*
negative: negativo, negativa, negativos, negativas
minus: menos
zero: cero, ceros, nulo, nula, nulos, nulas
infinity: infinito, infinita, inf
between: entre, desde, de
to: a, hasta
in: en, dentro de, dentro del, pertenece* a, pertenece* al
about: aprox*, alrededor de, cerca de, unos, unas, más o menos, exactamente, justo, solo, solamente, únicamente,
  simplemente
thousand: mil
million: millón, millones
currency: usd, eur, mxn, cop, clp, ars, bs
scaled: centavo*, céntimo*, por ciento, porciento
max: máx, maximi*, máximo, máxima, máximos, máximas, el mayor, la mayor, más grande, más alto, más alta
min: mín, minimi*, mínimo, mínima, mínimos, mínimas, el menor, la menor, más pequeñ*, más bajo, más baja
optimal: óptim*, mejor, ópt
value: valor, objetivo, función objetivo, valor objetivo, f.o, fo, ganancia*, beneficio*, utilidad*, costo, costos,
  coste, costes, ingreso, ingresos, rendimiento, total, contribución
subject-to: sujeto a, sujeta a, sujetos a, sujetas a, s.a, sa, s.a.r, tal que, tales que, con las restricciones,
  bajo las restricciones
free: libre, libres, irrestrict*, no restringid*, sin restricci* de signo, sin restricción, cualquier signo, srs,
  puede* ser negativ*
integer: entero, entera, enteros, enteras, binari*
phase-one: fase i, fase 1, fase uno, primera fase, auxiliar
phase-two: fase ii, fase 2, fase dos, segunda fase
artificial: artificial*
feasible: factible*, viable*, admisible*, realizable*
infeasible: infactib*, inviab*, inadmisible*, inconsisten*, incompatible*, contradic*, vacío, vacía, viola, violan,
  incumple*, sin soluci* factible*, sin soluci* posible*, sin soluci* viable*, sin soluci* básica* factible*,
  no tiene soluci* factible*, no tiene soluci* posible*, no tiene soluci* viable*, no tiene soluci* básica* factible*,
  no hay soluci* factible*, no hay soluci* posible*, no hay soluci* viable*, no hay soluci* básica* factible*,
  no exist* soluci* factible*, no exist* soluci* posible*, no exist* soluci* viable*,
  no exist* soluci* básica* factible*, no admite soluci* factible*, no admite soluci* posible*,
  no admite soluci* viable*, no admite soluci* básica* factible*, ninguna soluci* factible*, ninguna soluci* posible*,
  ninguna soluci* viable*, ninguna soluci* básica* factible*, sin región factible, no tiene región factible,
  no hay región factible, no existe región factible, fuera de la región, ningún punto cumple, ningún punto satisface,
  no se puede* cumplir, no se puede* satisfacer
bounded: acotad*, limitado, limitada, finito, finita, óptimo finito, máximo finito, mínimo finito
unbounded: ilimitad*, inacotad*, no acotamiento, no acotación, sin límite*, sin cota, no tiene límite, no tiene cota,
  indefinidamente, infinitamente, arbitrariamente grande*, arbitrariamente pequeñ*, tan grande como,
  tanto como queramos, tanto como se quiera, al infinito, a infinito, hasta el infinito, hacia el infinito,
  sin óptimo finito, sin máximo finito, sin mínimo finito, sin solución finita, sin solución acotada,
  sin solución óptima finita, no tiene óptimo finito, no tiene máximo finito, no tiene mínimo finito,
  no tiene solución finita, no tiene solución acotada, no tiene solución óptima finita, no hay óptimo finito,
  no hay máximo finito, no hay mínimo finito, no hay solución finita, no hay solución acotada,
  no hay solución óptima finita, no existe óptimo finito, no existe máximo finito, no existe mínimo finito,
  no existe solución finita, no existe solución acotada, no existe solución óptima finita
no-optimum: sin soluci*, sin soluci* óptim*, sin óptimo, sin máximo, sin mínimo, no tiene soluci*,
  no tiene soluci* óptim*, no tiene óptimo, no tiene máximo, no tiene mínimo, no hay soluci*, no hay soluci* óptim*,
  no hay óptimo, no hay máximo, no hay mínimo, no exist* soluci*, no exist* soluci* óptim*, no exist* óptimo,
  no exist* máximo, no exist* mínimo, no admite soluci*, no admite soluci* óptim*, no admite óptimo, no admite máximo,
  no admite mínimo
region: región, conjunto, espacio, área, zona, dominio, recinto, poliedro, polígono, arista, cara
dual: dual
primal: primal
origin: origen
unique: único, única, unicidad, un solo óptimo, una sola solución, solo una solución, solo hay una, solo un óptimo,
  no hay otr* soluci*, no hay otr* óptim*, no hay óptimos altern*, no hay soluciones altern*,
  no hay soluciones múltiples, no existe otr* soluci*, no existe otr* óptim*, no existe óptimos altern*,
  no existe soluciones altern*, no existe soluciones múltiples, no existen otr* soluci*, no existen otr* óptim*,
  no existen óptimos altern*, no existen soluciones altern*, no existen soluciones múltiples, no tiene otr* soluci*,
  no tiene otr* óptim*, no tiene óptimos altern*, no tiene soluciones altern*, no tiene soluciones múltiples
multiple: múltiple*, alternativ*, alterno, alterna, alternos, alternas, infinitas soluciones, infinitos óptimos,
  infinitos puntos, infinidad de, varias soluciones, varios óptimos, muchas soluciones, otr* óptim*,
  otr* soluci* óptim*, más de un, más de una, segundo óptimo, no tiene solución única, no tiene solución óptima única,
  no hay solución única, no hay solución óptima única, no existe solución única, no existe solución óptima única
degenerate: degenera*
nondegenerate: no degenerad*
redundant: redundan*, dependiente*, superflu*, sobra
done: fin, listo, terminado, terminamos, termina, finaliza, paramos, nos detenemos, se detiene
upward: superiormente, por arriba, hacia arriba
downward: inferiormente, por abajo, por debajo, hacia abajo
enters: entra, entran, entrar, entrará, entraría, entró, entrando, entrante*, de entrada, que entre, ingresa, ingresar,
  ingresante, se vuelve básica, se hace básica, pasa a ser básica, columna pivote, columna del pivote, columna clave
leaves: sale, salen, salir, saldrá, saldría, salió, salga, saliendo, saliente*, de salida, abandona, deja la base,
  sacamos, se vuelve no básica, se hace no básica, pasa a ser no básica, deja de ser básica, fila pivote,
  fila del pivote, fila clave, renglón pivote, renglón del pivote, renglón clave
replaces: reemplaza, remplaza, reemplazando a, sustituye, sustituyendo a, en lugar de, en el lugar de, ocupa el lugar de
replaced-by: reemplazad* por, remplazad* por, sustituid* por, se reemplaza por, se sustituye por, se cambia por,
  cede su lugar a
row: fila, renglón
column: columna
pivot: pivote, elemento pivote, número pivote, valor pivote, elemento clave, pivote es, pivotamos en, pivotamos sobre,
  pivoteamos en, pivoteamos sobre, pivotar en, pivotar sobre, pivotear en, pivotear sobre
ratio: razón, razones, cociente*, ratio*, candidat*
basic: básic*, base, vb, v.b
nonbasic: no básic*, vnb, v.n.b, fuera de la base, no está* en la base
basic-solution: soluci* básica*, soluci* básica* factible*, soluci* factible* básica*, sbf, sfb
upper: superior, cota* superior*, límite* superior*, extremo superior
lower: inferior, cota* inferior*, límite* inferior*, extremo inferior
price: precio* sombra, precio* dual*, valor* dual*, variable dual, valor* marginal*, precio* marginal*, cost* marginal*,
  cost* reducido*, beneficio reducido, cost* de oportunidad
rises: aument*, increment*, sube, suben, subir*, crece*, gana, ganan, ganaría, añad*, agreg*
falls: disminu*, decrec*, decrement*, baja, bajan, bajar*, cae, caen, caer*, reduc*, descien*, descenso, ahorr*,
  más barato, menos
improves: mejora*, mejor
loses: pierde*, perder*, pérdida*, empeor*, peor
change: cambia*, cambie*, cambio, cambios, varía, varían, variar, variación
taken-away: quita*, retira*, elimina*, una unidad menos, una menos, uno menos, de menos
range: rango*, intervalo*, condici*
corner: vértice*, esquina*, punto* extremo*, punto* esquina, extremo, extremos
segment: segmento*, segmento de recta, arista, combinaci* convexa*, combinaci* lineal* convexa*, envolvente convexa,
  envoltura convexa, que une, que conecta
ray: rayo, rayos, semirrecta*, semirecta*
direction: direcci*, vector director
line: recta, rectas, línea, líneas
through: pasa* por, a través de
constraints: restricciones
value-column: ld, l.d, lado derecho, valor, valores, solución, sol, resultado, cantidad, const*,
  término* independiente*, ti, recursos, disponibilidad, cr, vs
cost-column: costo, costos, coste, costes, coef*
margin: razón, razones, cociente*, ratio*, razón mínima, cociente mínimo, mín, mínimo, prueba, comprobación, suma, fila,
  renglón, ec, ecuación, núm, iter*, paso, nota, notas, observaci*, operaci*
objective-row: obj, objetivo, función objetivo, fo, f.o, ganancia, beneficio, utilidad, costo, coste, aux, índice,
  indicadores, evaluación neta, cost* reducido*
margin-row: superior, cota* superior*, límite* superior*, cotas, razón, cociente*, ratio*
