# German. en.yaml says what each meaning is, and how the phrases are written.
common: der, die, das, den, dem, des, ein, eine, einen, einem, einer, und, ist, in, im, mit, von, zu, zur, zum, für,
  bei, an, am, auf, um, als, es, wir, ich, man, sich, dass, diese, hat, gibt, was, wie, pro, je
is: ist, sind, war, waren, sein, sei, wäre, wird, werden, gleich, ist gleich, sind gleich, beträgt, betragen, lautet,
  lauten, ergibt, ergibt sich zu, liegt bei, entspricht, hat den wert
of: von, mit, mit wert, mit dem wert, mit einem wert von, mit den werten, in höhe von
must: muss, müssen, müsste, soll, sollen, sollte, beide, auch, alle, bleib*, strikt, streng, echt, kann, können, darf,
  dürfen, noch, weiterhin, dann, jetzt, nun
and: und, sowie
or: oder
not: nicht, kein, keine, keinen, keinem, keiner, keines, keins, weder, nie, niemals, nichts, nicht mehr, ohne,
  noch nicht
"yes": "ja, wahr, stimmt"
"no": "noch nicht, nein, falsch, stimmt nicht"
but: aber, jedoch, doch, allerdings, obwohl, sondern, trotzdem, dennoch, hingegen, eigentlich, während
therefore: also, daher, deshalb, deswegen, darum, somit, damit, folglich, demnach, daraus folgt, es folgt, schließlich,
  insgesamt, das heißt, d.h, das bedeutet, sodass, so dass, fazit, zusammenfassend, zusammen
because: weil, da, denn, wegen, aufgrund
if: falls, wenn, ob, angenommen, annahme, im fall, im falle, es sei denn, normalerweise
when: wenn, solange, sofern, sobald, vorausgesetzt, genau dann wenn, gdw, für
answer: antwort, antwortsatz, ergebnis, endergebnis, resultat, lösung, lsg, plan, produktionsplan, produktionsprogramm
instead: statt, anstatt
plan: lösung, lsg, plan, produktionsplan, produktionsprogramm
doubt: vielleicht, eventuell, evtl, möglicherweise, vermutlich, wahrscheinlich, nicht sicher, unsicher, keine ahnung,
  weiß nicht, weiß es nicht
check: probe, kontrolle, prüf*, überprüf*, aktueller wert, aktuell, derzeit
earlier: ursprünglich*, anfangs*, anfänglich*, am anfang, zu beginn, zunächst, zuerst, start*, ausgangs*, vorherig*,
  vorig*, bisher*, aktuelle*, scheint, erster pivotschritt, vorher, zuvor
example: zum beispiel, z.b, zb, beispielsweise, bspw, sagen wir
choose: wähl*, gewählt, auswähl*, ausgewählt, nehme, nehmen, nimm
respectively: beziehungsweise, bzw, jeweils
otherwise: sonst, ansonsten, andernfalls, anderenfalls
either: entweder
any: alle, alles, jede, jeder, jedes, jeden, jedem, beliebig*, immer, stets, sämtlich*, ganze, ganzen, gesamte,
  gesamten, überall
others: die anderen, alle anderen, der rest, alles andere, übrige*, restliche*, andere* variablen, andere* werte
turning: nichts dazwischen, nur die beiden, nur die zwei, nur diese, genau zwei, exklusive, ausgeschlossen, ausgenommen,
  außer, echt zwischen, strikt zwischen, mittelpunkt, stattdessen, statt, anstatt, ist falsch, ignorier*, außerhalb,
  kehrwert, das negative, gegenteil, entgegengesetzt*, umgekehrt*, andersherum, inverse von
counted: tableau*, simplextableau*, tabelle, wörterbuch, schritt, iteration, phase, teil, zeile, nebenbedingung*, nb,
  restriktion*, bedingung, gleichung*, gl, fall, spalte, produkt, ressource, maschine, frage, aufgabe, ecke, punkt,
  abschnitt
decimals: nachkommastelle*, dezimalstelle*, stellen, pivotschritte*, iterationen, schritte, schritten
at-least: mindestens, mind, wenigstens, nicht weniger als, nicht kleiner als, größer gleich, größergleich,
  größer oder gleich, größer als oder gleich, nicht unter, nicht unterschreit*
at-most: höchstens, nicht mehr als, nicht größer als, bis zu, kleiner gleich, kleinergleich, kleiner oder gleich,
  kleiner als oder gleich, nicht über, nicht überschreit*, nicht übersteig*
more-than: größer, größer als, mehr als, höher als, über, oberhalb, übersteigt, überschreitet
less-than: kleiner, kleiner als, weniger als, niedriger als, geringer als, unter, unterhalb, unterschreitet
nonnegative: nichtnegativ*, nicht negativ*, nnb, null oder positiv, positiv oder null, null oder mehr
nonpositive: nichtpositiv*, nicht positiv*, null oder negativ, negativ oder null
positive: positiv*
negative: negativ*
minus: minus
zero: null
infinity: unendlich, inf
between: zwischen, von
to: bis, auf
in: in, im, innerhalb, element von, gehört zu
about: ungefähr, etwa, circa, ca, rund, gerundet, annähernd, genau, exakt, nur, lediglich, einfach
thousand: tausend, tsd
million: million, millionen, mio
currency: eur, chf, usd
scaled: cent, ct, rappen, prozent
max: max, maximi*, maximum, maximal*, größte*, höchste, höchsten, höchster
min: min, minimi*, minimum, minimal*, kleinste*, niedrigste*, geringste*, günstigste*, billigste*
optimal: optim*, beste, besten, bester, bestes, opt
value: wert, zielfunktion*, zielwert*, zf, zfw, optimalwert, maximalwert, minimalwert, gewinn, gewinns, gesamtgewinn,
  profit, kosten, gesamtkosten, erlös*, umsatz, ertrag, deckungsbeitrag*, gesamtdeckungsbeitrag*
subject-to: unter den nebenbedingungen, unter den bedingungen, unter den restriktionen, unter der nebenbedingung,
  nebenbedingungen, u.d.n, udn, u.d.nb, u.d.b, s.d, s.t, so dass, sodass
free: frei, freie, freien, vorzeichenfrei*, nicht vorzeichenbeschränkt*, vorzeichenunbeschränkt*, unrestringiert*,
  ohne vorzeichenbeschränkung, beliebige* vorzeichen, im vorzeichen unbeschränkt, kann negativ sein, darf negativ sein
integer: ganzzahl*, ganze* zahl*, binär*
phase-one: phase i, phase 1, phase eins, erste* phase, hilfsproblem*, hilfszielfunktion*, hilfsprogramm*
phase-two: phase ii, phase 2, phase zwei, zweite* phase
artificial: künstlich*, hilfsvariable*
feasible: zulässig*, zul
infeasible: unzulässig*, kein* zulässig*, ohne zulässig*, widerspr*, inkonsistent*, unvereinbar*, leer, leere, leeren,
  leerer, verletz*, unerfüllbar*, nicht erfüllbar, außerhalb des zulässigen, kein punkt erfüllt
bounded: beschränkt*, begrenzt*, endliche* optim*, endliche* max*, endliche* min*, endliche* lösung
unbounded: unbeschränkt*, unbegrenzt*, kein* endlich*, ohne grenze, ohne schranke, keine obere schranke,
  keine untere schranke, beliebig groß*, beliebig klein*, beliebig weit, beliebig wachsen, beliebig erhöh*,
  beliebig steig*, beliebig vergrößer*, beliebig verbesser*, unendlich groß*, ins unendlich*, gegen unendlich*,
  über alle grenzen
no-optimum: keine lösung, keine optimale* lösung*, kein* optim*, kein* max*, kein* minim*, unlösbar*, nicht lösbar
region: bereich, bereichs, menge, raum, gebiet, lösungsmenge, lösungsraum*, lösungsbereich*, zulässigkeitsbereich*,
  polyeder*, polygon, polytop*, kante, fläche
dual: dual, duale, dualen, duales, dualproblem*
primal: primal*
origin: ursprung, ursprungs, nullpunkt, koordinatenursprung
unique: eindeutig*, einzig*, nur eine lösung, nur ein* optim*, genau eine, genau ein optim*, kein* weitere* optim*,
  kein* weitere* lösung*, kein* andere* optim*, kein* andere* lösung*, kein* alternativ* optim*,
  kein* alternativ* lösung*
multiple: mehrdeutig*, mehrfach*, mehrere optim*, mehrere lösungen, alternativ*, unendlich viele*, viele optim*,
  weitere* optim*, andere* optim*, zweite* optim*, mehr als eine
degenerate: entart*, degener*
nondegenerate: nichtentartet*, nichtdegeneriert*, nicht entartet*, nicht degeneriert*
redundant: redundan*, überflüssig*, linear abhängig*
done: fertig, ende, beendet, abbruch, stopp, terminiert, endet
upward: nach oben, von oben
downward: nach unten, von unten
enters: tritt ein, eintret*, eintritt*, kommt in die basis, in die basis, kommt rein, kommt hinein, rein, aufgenommen,
  aufnehmen, aufzunehmend*, eingangsvariable, eingehend*, wird basisvariable, wird zur basisvariable*,
  neue basisvariable, pivotspalte, pivot spalte
leaves: ausgangsvariable, tritt aus, austret*, austritt*, verlässt, verlassen*, aus der basis, raus, geht raus, geht hinaus, ausscheid*,
  scheidet aus, ausgehende variable, wird nichtbasisvariable, wird zur nichtbasisvariable*, neue nichtbasisvariable,
  pivotzeile, pivot zeile
replaces: ersetzt, anstelle von, an stelle von, an die stelle von, verdrängt
replaced-by: ersetzt durch, wird durch, wird ersetzt durch, getauscht gegen, ausgetauscht durch
row: zeile
column: spalte
pivot: pivotelement*, pivot element, pivotzahl, pivotwert, pivot ist, pivotier* auf, pivotier* um
ratio: quotient*, verhältnis*, engpass*, kandidat*
basic: basis, basisvariable*, basisch*, bv, bvs
nonbasic: nichtbasis*, nicht basisvariable*, nicht basis, nichtbasisch*, nbv, nbvs, nicht in der basis,
  außerhalb der basis, keine basisvariable
basic-solution: basislösung*, zulässige* basislösung*, zbl
upper: obere*, obere* schranke*, obere* grenze*, obergrenze*
lower: untere* schranke*, untere* grenze*, untere* ende, untergrenze*
price: schattenpreis*, dualpreis*, dualwert*, dualvariable*, duale* preis*, duale* wert*, duale* variable,
  reduzierte* kosten*, opportunitätskosten, grenzkosten, grenzgewinn*, grenznutzen
rises: steigt, steigen, steiger*, gestiegen, erhöh*, wächst, wachs*, zunahme, zunehm*, nimmt zu, anstieg, ansteig*,
  zuwachs, vergrößer*, höher
falls: sink*, fällt, fallen, verringer*, reduzier*, verminder*, senk*, abnahme, abnehm*, nimmt ab, rückgang, spar*,
  einspar*, ersparnis, billiger, günstiger, niedriger, geringer, weniger
improves: verbesser*, besser*
loses: verlier*, verlust*, verloren, verschlechter*, schlechter*
change: änder*, veränder*, geändert, variier*
taken-away: weg, wegnehm*, weggenommen, wegfall*, entfern*, entzogen, eine weniger, eine einheit weniger
range: bereich, intervall*, spanne, schwankungsbereich, stabilitätsbereich, bedingung, bedingungen
corner: ecke, ecken, eckpunkt*, extrempunkt*, extremalpunkt*, endpunkt*
segment: strecke, verbindungsstrecke, verbindungslinie, geradenstück, geradenabschnitt, kante, konvexkombination*,
  konvexe* kombination*, konvexe* linearkombination*, konvexe* hülle
ray: strahl, strahlen, halbgerade*
direction: richtung*
line: gerade, geraden, linie, linien
through: durch
constraints: nebenbedingungen, restriktionen, beschränkungen
value-column: rs, r.s, rechte seite, wert, werte, lösung, lsg, ergebnis, menge, konst*, kapazität*
cost-column: kosten, koef*, zielfunktionskoeffizient*
margin: quotient*, quot, verhältnis*, engpass*, min, minimum, test, probe, kontrolle, summe, zeile, gl, gleichung, nr,
  iter*, schritt, notiz*, bemerkung*, anmerkung*, operation*, zeilenoperation*, umformung*, rechenschritt*
objective-row: zf, ziel, zielfunktion*, zielzeile, gewinn, kosten, deckungsbeitrag, db, hilfszielfunktion*,
  reduzierte* kosten*
margin-row: obere* schranke*, obergrenze*, schranken, quotient*
