# Italian. en.yaml says what each meaning is, and how the phrases are written.
common: a, e, è, é, i, o, il, lo, la, le, gli, un, uno, una, di, del, della, dei, delle, da, dal, in, nel, nella, al,
  alla, con, su, per, che, si, ci, come, questo, questa, ha, hanno, abbiamo, dove, cui
is: è, é, sono, era, erano, essere, sarà, saranno, sarebbe, sia, siano, vale, valgono, uguale, uguali, ugual* a, pari a,
  è uguale a, è pari a, sono uguali a, sono pari a, diventa, diventano, risulta, risultano, ammonta a
of: di, del, della, dello, dei, delle, con, con valore, con valori, con un valore di, di valore
must: deve, devono, dovrebbe, dovrà, bisogna, occorre, entrambi, entrambe, anche, tutti, tutte, resta, restano, resti,
  restare, rimane, rimanere, rimang*, strettamente, può, possono, potrebbe, ancora, allora, ora, adesso
and: e, ed
or: o, od, oppure
not: non, né, nessun, nessuno, nessuna, nessun'altra, mai, niente, neanche, nemmeno, neppure, non più, senza,
  non c'è nessun*, non esiste nessun*, non ha nessun*, non ancora
"yes": "sì, sí, vero, vera"
"no": "non ancora, no, falso, falsa"
but: ma, però, tuttavia, sebbene, anche se, benché, nonostante, in realtà, mentre, bensì
therefore: quindi, dunque, perciò, pertanto, allora, così, per cui, da cui, di conseguenza, ne segue, infine,
  in conclusione, conclud*, cioè, ossia, ovvero, significa che, vuol dire, in sintesi, riassumendo, in definitiva,
  combinando
because: perché, poiché, siccome, dato che, visto che, in quanto, dal momento che, essendo, infatti
if: se, supponiamo, supponendo, assumendo, ipotizzando, nel caso in cui, qualora, a meno che, normalmente
when: quando, finché, fintanto che, purché, a patto che, a condizione che, se e solo se, sse, per
answer: risposta, risposta finale, risp, risultato, conclusione, soluzione, piano
instead: invece di, anziché, piuttosto che
plan: soluzione, piano
doubt: forse, magari, probabilmente, può darsi, non sono sicur*, non ho idea, suppongo, non so, non lo so, boh
check: verifica, verifico, verifichiamo, verificare, controllo, controlliamo, riprova, valore attuale, attualmente
earlier: original*, originari*, inizial*, all'inizio, di partenza, precedent*, finora, attuale, corrente, sembra,
  primo pivot, prima di, in precedenza
example: per esempio, ad esempio, ad es, p.es, es, diciamo
choose: scegl*, scelg*, scelt*, selezion*, prendo, prendiamo, prendere
respectively: rispettivamente
otherwise: altrimenti, altrove, in caso contrario, negli altri casi
either: l'uno o l'altro, l'una o l'altra, a scelta, indifferentemente
any: qualsiasi, qualunque, ogni, tutto, tutta, tutti, tutte, arbitrario, arbitraria, arbitrarie, sempre, ovunque
others: gli altri, le altre, il resto, tutto il resto, altre variabili, restanti, rimanenti, altri valori
turning: niente in mezzo, solo i due, solo le due, solo questi, solo queste, soltanto i due, soltanto le due,
  soltanto questi, soltanto queste, esattamente due, esclus*, esclud*, tranne, eccetto, salvo, strettamente tra,
  punto medio, invece, anziché, piuttosto che, è sbagliat*, è errat*, ignor*, al di fuori, all'esterno, reciproc*,
  oppost*, al contrario, inverso di, inversa di
counted: tableau*, tabella, tabelle, dizionario, passo, passaggio, iterazione, fase, parte, riga, vincolo, vincoli,
  equazion*, eq, caso, colonna, prodotto, risorsa, macchina, domanda, quesito, esercizio, vertice, punto, tratto
decimals: decimal*, cifre, cifre decimali, cifre significative, iterazioni, passi, passaggi
at-least: almeno, come minimo, al minimo, non meno di, non inferior* a, non minor* di, maggior* o ugual* a,
  maggior* o ugual* di, maggior* ugual* a, maggior* ugual* di, superior* o ugual* a
at-most: al massimo, al più, non più di, non oltre, non superior* a, non maggior* di, minor* o ugual* a,
  minor* o ugual* di, minor* ugual* a, minor* ugual* di, inferior* o ugual* a, non supera, non superi, non superare,
  non può superare, non deve superare
more-than: maggior* di, più di, più grand* di, più alt* di, superior* a, sopra, al di sopra di, oltre, supera, eccede
less-than: minor* di, meno di, più piccol* di, più bass* di, inferior* a, sotto, al di sotto di
nonnegative: non negativ*, nonnegativ*, non può essere negativ*, non possono essere negativ*, positiv* o null*,
  null* o positiv*, positiv* o zero, zero o positiv*
nonpositive: non positiv*, nonpositiv*, negativ* o null*, null* o negativ*, negativ* o zero, zero o negativ*
positive: positiv*
negative: negativo, negativa, negativi, negative
minus: meno
zero: zero, nullo, nulla, nulli, nulle
infinity: infinito, infinita, inf
between: tra, fra, compres* tra, compres* fra, da
to: a, ad, fino a
in: in, nel, nella, nello, nei, nelle, entro, all'interno, appartiene a, appartenente a
about: circa, approssimativamente, all'incirca, intorno a, più o meno, esattamente, solo, soltanto, solamente,
  semplicemente
thousand: mila, mille
million: milione, milioni, mln
currency: eur, usd, chf
scaled: centesim*, cent, per cento, percento
max: max, massimi*, massimo, massima, massime, più grande, più alto, più alta
min: min, minimi*, minimo, minima, minime, più piccolo, più piccola, più basso, più bassa
optimal: ottim*, miglior, migliore, ott
value: valore, obiettivo, funzione obiettivo, f.o, fo, profitt*, guadagno, utile, costo, costi, ricavo, ricavi, incasso,
  reddito, rendimento, totale, margine
subject-to: soggetto a, soggetto ai, soggetta a, soggetta ai, soggetti a, soggetti ai, soggette a, soggette ai, s.a,
  s.v, s.t, tale che, tali che, t.c, con i vincoli, sotto i vincoli
free: libero, libera, liberi, libere, non vincolat*, svincolat*, senza vincol* di segno, segno qualsiasi,
  qualsiasi segno, non ristrett*, può essere negativ*, possono essere negativ*
integer: intero, intera, interi, intere, interezza, binari*
phase-one: fase i, fase 1, fase uno, prima fase, problema ausiliario, problema artificiale
phase-two: fase ii, fase 2, fase due, seconda fase
artificial: artificial*
feasible: ammissibile, ammissibili, fattibile, fattibili, realizzabile, realizzabili
infeasible: inammissibil*, infattibil*, irrealizzabil*, incompatibil*, inconsistent*, contraddi*, vuoto, vuota, viola,
  violano, violat*, problema impossibile, problema è impossibile, senza soluzion* ammissibil*,
  senza soluzion* di base ammissibil*, nessuna soluzion* ammissibil*, nessuna soluzion* di base ammissibil*,
  non ha soluzion* ammissibil*, non ha soluzion* di base ammissibil*, non ammette soluzion* ammissibil*,
  non ammette soluzion* di base ammissibil*, non esist* soluzion* ammissibil*, non esist* soluzion* di base ammissibil*,
  non c'è soluzion* ammissibil*, non c'è soluzion* di base ammissibil*, non ci sono soluzion* ammissibil*,
  non ci sono soluzion* di base ammissibil*, fuori dalla regione, nessun punto soddisfa
bounded: limitato, limitata, limitati, limitate, ottimo finito, massimo finito, minimo finito, valore finito,
  soluzione finita
unbounded: illimitat*, senza limit*, non ha limit*, indefinitamente, infinitamente, arbitrariamente grand*,
  arbitrariamente piccol*, grande a piacere, crescere a piacere, aumentare a piacere, all'infinito, a infinito,
  verso infinito, senza ottimo finito, senza massimo finito, senza minimo finito, nessun ottimo finito,
  nessun massimo finito, nessun minimo finito, non ha ottimo finito, non ha massimo finito, non ha minimo finito,
  non ammette ottimo finito, non ammette massimo finito, non ammette minimo finito, non esiste ottimo finito,
  non esiste massimo finito, non esiste minimo finito, non esiste un ottimo finito, non esiste un massimo finito,
  non esiste un minimo finito, non ha soluzion* finit*, non ha soluzion* ottim* finit*, non ammette soluzion* finit*,
  non ammette soluzion* ottim* finit*, non esist* soluzion* finit*, non esist* soluzion* ottim* finit*
no-optimum: senza soluzion*, senza soluzion* ottim*, nessuna soluzion*, nessuna soluzion* ottim*, non ha soluzion*,
  non ha soluzion* ottim*, non ammette soluzion*, non ammette soluzion* ottim*, non esist* soluzion*,
  non esist* soluzion* ottim*, non c'è soluzion*, non c'è soluzion* ottim*, non ci sono soluzion*,
  non ci sono soluzion* ottim*, senza ottimo, senza massimo, senza minimo, nessun ottimo, nessun massimo, nessun minimo,
  non ha ottimo, non ha massimo, non ha minimo, non ammette ottimo, non ammette massimo, non ammette minimo,
  non esiste ottimo, non esiste massimo, non esiste minimo, non esiste un ottimo, non esiste un massimo,
  non esiste un minimo
region: regione, insieme, spazio, area, dominio, poliedro, poligono, politopo, spigolo, faccia
dual: duale
primal: primal*
origin: origine
unique: unico, unica, unicità, una sola, un solo, solo una soluzione, nessun altro ottimo, nessun'altra soluzione,
  non ci sono altr* ottim*, non ci sono altre soluzioni, non ci sono ottimi alternativi,
  non ci sono soluzioni alternative, non esistono altr* ottim*, non esistono altre soluzioni,
  non esistono ottimi alternativi, non esistono soluzioni alternative, non ha altr* ottim*, non ha altre soluzioni,
  non ha ottimi alternativi, non ha soluzioni alternative
multiple: multipli, multiple, multipla, molteplic*, alternativ*, infinite soluzioni, infiniti ottimi, infiniti punti,
  più soluzioni, più ottimi, diverse soluzioni, altr* ottim*, altr* soluzion* ottim*, un'altra soluzione ottim*,
  più di una, più di un, secondo ottimo, non ha soluzione unica, non ha soluzione ottima unica,
  non ammette soluzione unica, non ammette soluzione ottima unica
degenerate: degener*
nondegenerate: non degener*, nondegener*
redundant: ridondan*, dipendente, dipendenti, superflu*
done: fine, ho finito, abbiamo finito, terminato, termina, ci fermiamo, mi fermo, si ferma, si arresta, stop
upward: superiormente, dall'alto, verso l'alto
downward: inferiormente, dal basso, verso il basso
enters: entra, entrano, entrare, entrerà, entrant*, entrata, entrato, in ingresso, diventa basica, diventa di base,
  colonna pivot, colonna di pivot, colonna del pivot
leaves: esce, escono, uscire, uscirà, uscent*, uscita, uscito, lascia la base, diventa non basica, va fuori base,
  riga pivot, riga di pivot, riga del pivot
replaces: sostituisce, rimpiazza, al posto di, prende il posto di
replaced-by: sostituit* da, sostituit* con, rimpiazzat* da, lascia il posto a
row: riga
column: colonna
pivot: pivot, elemento pivot, elemento di pivot, elemento cardine, perno, cardine, pivot è, pivot su
ratio: rapporto, rapporti, quozient*, candidat*
basic: base, di base, in base, basica, basico, basiche, vb
nonbasic: fuori base, fuori dalla base, non di base, non in base, non basic*, non è in base, non sono in base, vnb
basic-solution: soluzion* di base, soluzion* di base ammissibil*, soluzion* ammissibil* di base, soluzion* basic*,
  soluzione base, sba, sab
upper: superiore, limit* superior*, estremo superiore
lower: inferiore, limit* inferior*, estremo inferiore
price: prezz* ombra, prezz* dual*, valor* dual*, variabile duale, valor* marginal*, prezz* marginal*, cost* marginal*,
  cost* ridott*, profitt* ridott*, costo opportunità
rises: aument*, increment*, cresc*, sale, salgono, salire, guadagna*, aggiung*
falls: diminu*, decresc*, decrement*, scend*, cala, calano, calare, calo, riduc*, riduzion*, ridurre, abbass*,
  risparmi*, meno
improves: migliora*, meglio
loses: perde*, perdit*, perdiamo, peggior*, peggio
change: cambia*, cambi, cambio, varia, variano, variare, variazion*, modific*
taken-away: togli*, tolt*, rimuov*, rimoss*, in meno, un'unità in meno, una unità in meno
range: intervall*, range, campo di variazione, condizione, condizioni
corner: vertice, vertici, punt* estrem*, estremo, estremi
segment: segment*, spigolo, combinazion* convess*, combinazion* linear* convess*, inviluppo convesso,
  involucro convesso, congiungente, che unisce, che congiunge, che collega
ray: raggio, raggi, semirett*
direction: direzion*
line: retta, rette, linea, linee
through: passante per, passa per, attraverso
constraints: vincoli
value-column: termin* not*, tn, t.n, secondo membro, lato destro, valore, valori, val, soluzione, sol, risultato,
  quantità, qtà, costant*
cost-column: costo, costi, coef*
margin: rapporto, rapporti, rapporto minimo, minimo rapporto, quozient*, min, minimo, test, verifica, somma, riga, eq,
  equazione, iter*, passo, nota, note, osservazion*, operazion*
objective-row: ob, obiettivo, funzione obiettivo, fo, f.o, profitto, costo, aus, cost* ridott*
margin-row: superiore, limit* superior*, limiti, rapporto, rapporti
