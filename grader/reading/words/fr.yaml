# French. en.yaml says what each meaning is, and how the phrases are written.
common: a, à, y, le, la, les, un, une, de, du, des, au, aux, en, et, est, il, elle, on, nous, je, ce, cette, ces, se,
  sa, son, ne, que, qui, où, pour, par, sur, avec, dans, comme, chaque, ont, but
is: a, est, sont, était, étaient, être, étant, sera, seront, serait, vaut, valent, vaudra, égal, égale, égaux, égales,
  égal* à, égaux à, est égal* à, sont égaux à, sont égales à, devient, deviennent, a pour valeur, s'élève à
of: de, du, des, avec, de valeur, avec une valeur de, pour une valeur de, avec la valeur, avec les valeurs
must: doit, doivent, devrait, devra, faut, tous les deux, toutes les deux, aussi, également, tous, toutes, reste,
  restent, rester, restera, demeur*, strictement, peut, peuvent, pourrait, encore, toujours, alors, maintenant
and: et
or: ou, ou bien
not: pas, non, ni, aucun, aucune, jamais, rien, sans, n'est, n'a, n'existe, n'est pas, n'est plus, n'a pas, n'a plus,
  n'existe pas, n'existe plus, n'y a pas, n'y a plus, n'admet pas, n'admet plus, ne sont pas, ne sont plus,
  n'est donc pas, n'a donc pas, n'a aucun*, n'existe aucun*, n'y a aucun*, n'admet aucun*, n'est jamais, n'est ni,
  ne peut pas, ne peuvent pas, pas encore
"yes": "oui, vrai, vraie, effectivement"
"no": "pas encore, non, faux, fausse"
but: mais, cependant, pourtant, toutefois, néanmoins, bien que, par contre, en revanche, en fait, alors que, tandis que
therefore: donc, ainsi, alors, d'où, par conséquent, en conséquence, par suite, du coup, finalement, au final,
  en conclusion, conclut, conclus, concluons, conclure, on en déduit, c'est-à-dire, càd, c.à.d, ce qui signifie,
  cela signifie, ce qui veut dire, cela veut dire, autrement dit, en résumé, en combinant
because: car, parce que, parce qu'il, parce qu'on, parce qu'elle, puisque, puisqu'il, puisqu'on, puisqu'elle,
  étant donné que, vu que, en effet, comme il, comme le, comme la, comme les, comme tous, comme toutes, comme aucun*
if: si, s'il, supposons, en supposant, au cas où, à moins que, sauf si, normalement
when: quand, lorsque, lorsqu'il, lorsqu'on, tant que, dès que, pourvu que, à condition que, si et seulement si, ssi,
  pour
answer: réponse, réponse finale, rép, résultat, conclusion, solution, plan
instead: au lieu de, plutôt que
plan: solution, plan
doubt: possiblement, probablement, sans doute, peut-être que, suis pas sûr*, pas certain*, aucune idée, je suppose,
  sais pas
check: vérif*, contrôle, valeur actuelle, actuellement
earlier: initia*, original*, au départ, de départ, au début, précédent, précédente, précédents, précédentes,
  précédemment, jusqu'ici, actuel, actuelle, courante, semble, premier pivot, avant, auparavant
example: par exemple, par ex, p.ex, ex, disons
choose: chois*, choix, sélectionn*, prend, prends, prenons, prendre, retient
respectively: respectivement, resp
otherwise: sinon, autrement, ailleurs, dans le cas contraire, dans les autres cas
either: l'un ou l'autre, l'une ou l'autre, au choix
any: tout, toute, tous, toutes, n'importe, quelconque*, quel* que soit, arbitraire, arbitraires, toujours, partout
others: les autres, le reste, tout le reste, autres variables, variables restantes, autres valeurs
turning: rien entre, seulement les deux, seulement ces, uniquement les deux, uniquement ces, seuls ces, exactement deux,
  exclu*, sauf, excepté, strictement entre, milieu, au lieu de, plutôt que, est faux, ignor*, en dehors, hors de,
  opposé*, inverse de, l'inverse, à l'envers
counted: tableau*, table, dictionnaire, étape, itération, phase, partie, ligne, contrainte*, équation*, éq, eq, cas,
  colonne, produit, ressource, machine, question, exercice, sommet, point, morceau
decimals: décimal*, chiffres après la virgule, chiffres significatifs, pivots, pivotages, itérations, étapes
at-least: au moins, au minimum, pas moins de, supérieur* ou éga* à, plus grand* ou éga* à, au moins égal* à
at-most: au plus, au maximum, pas plus de, inférieur* ou éga* à, plus petit* ou éga* à, au plus égal* à,
  ne dépasse* pas, pas dépasser, ne peut pas dépasser, ne doit pas dépasser, n'excède pas
more-than: supérieur* à, plus grand* que, plus élevé* que, plus de, au-dessus de, au-delà de, dépasse, excède
less-than: inférieur* à, plus petit* que, plus faible que, moins de, moins que, en dessous de, au-dessous de
nonnegative: non négati*, positi* ou nul*, nul* ou positi*, positivité, ne peut pas être négati*,
  ne peuvent pas être négati*, zéro ou plus
nonpositive: non positi*, négati* ou nul*, nul* ou négati*
positive: positif, positifs, positive, positives
negative: négatif, négatifs, négative, négatives
minus: moins
zero: zéro, nul, nuls, nulle, nulles
infinity: infini, infinie, inf
between: entre, compris* entre, de, à partir de
to: à, jusqu'à, vers
in: dans, en, appartient à, appartenant à
about: environ, approx*, à peu près, autour de, exactement, juste, seulement, uniquement, simplement
thousand: mille
million: million, millions
currency: eur, usd, chf, cad
scaled: centime*, cents, pour cent, pourcent*
max: max, maximi*, maximum, maxima*, plus grand, plus grande, plus élevé*
min: min, minimi*, minimum, minima*, plus petit, plus petite, plus faible, plus bas, moindre
optimal: optim*, meilleur*, opt
value: valeur, objectif, fonction objectif, fonction objective, fonction économique, f.o, profit*, bénéfice*, coût,
  coûts, revenu*, recette*, gain, marge, chiffre d'affaires, total, totale, contribution
subject-to: sous contrainte*, sous les contraintes, s.c, sc, s.l.c, slc, sujet à, s.à, soumis* à, tel* que, t.q, tq
free: libre, libres, sans restriction de signe, sans contrainte de signe, de signe quelconque, non restreint*,
  non contrainte, srs, peut être négati*, peuvent être négati*
integer: entier, entiers, entière, entières, binaire*
phase-one: phase i, phase 1, phase un, première phase, auxiliaire
phase-two: phase ii, phase 2, phase deux, deuxième phase, seconde phase
artificial: artificiel*
feasible: réalisable*, admissible*, faisable*
infeasible: irréalisab*, infaisab*, inadmissible*, incompatible*, incohéren*, inconsistant*, contradict*, vide, viole,
  violée*, problème impossible, sans solution* réalisable*, sans solution* admissible*,
  sans solution* de base réalisable*, aucune solution* réalisable*, aucune solution* admissible*,
  aucune solution* de base réalisable*, pas de solution* réalisable*, pas de solution* admissible*,
  pas de solution* de base réalisable*, n'a pas de solution* réalisable*, n'a pas de solution* admissible*,
  n'a pas de solution* de base réalisable*, n'a aucune solution* réalisable*, n'a aucune solution* admissible*,
  n'a aucune solution* de base réalisable*, n'y a pas de solution* réalisable*, n'y a pas de solution* admissible*,
  n'y a pas de solution* de base réalisable*, n'y a aucune solution* réalisable*, n'y a aucune solution* admissible*,
  n'y a aucune solution* de base réalisable*, n'existe pas de solution* réalisable*,
  n'existe pas de solution* admissible*, n'existe pas de solution* de base réalisable*,
  n'existe aucune solution* réalisable*, n'existe aucune solution* admissible*,
  n'existe aucune solution* de base réalisable*, n'admet pas de solution* réalisable*,
  n'admet pas de solution* admissible*, n'admet pas de solution* de base réalisable*,
  n'admet aucune solution* réalisable*, n'admet aucune solution* admissible*,
  n'admet aucune solution* de base réalisable*, hors du domaine, en dehors du domaine, aucun point ne satisfait,
  aucun point ne vérifie
bounded: borné, bornée, bornés, bornées, majoré*, minoré*, optimum fini*, maximum fini*, minimum fini*, valeur fini*,
  solution fini*
unbounded: illimité*, sans limite*, sans borne*, indéfiniment, infiniment, arbitrairement grand*, arbitrairement petit*,
  aussi grand* que, aussi grand* qu'on, autant qu'on veut, à l'infini, vers l'infini, jusqu'à l'infini,
  sans optimum fini, aucun optimum fini, pas d'optimum fini, n'a pas d'optimum fini, n'y a pas d'optimum fini,
  n'admet pas d'optimum fini, pas de maximum fini, pas de minimum fini, pas de solution finie, pas de solution bornée,
  pas de solution optimale finie, n'a pas de solution finie, n'a pas de solution bornée,
  n'a pas de solution optimale finie, n'y a pas de solution finie, n'y a pas de solution bornée,
  n'y a pas de solution optimale finie, n'admet pas de solution finie, n'admet pas de solution bornée,
  n'admet pas de solution optimale finie
no-optimum: sans solution*, sans solution* optim*, aucune solution*, aucune solution* optim*, pas de solution*,
  pas de solution* optim*, n'a pas de solution*, n'a pas de solution* optim*, n'a aucune solution*,
  n'a aucune solution* optim*, n'y a pas de solution*, n'y a pas de solution* optim*, n'y a aucune solution*,
  n'y a aucune solution* optim*, n'existe pas de solution*, n'existe pas de solution* optim*, n'existe aucune solution*,
  n'existe aucune solution* optim*, n'admet pas de solution*, n'admet pas de solution* optim*, n'admet aucune solution*,
  n'admet aucune solution* optim*, pas d'optimum, pas de maximum, pas de minimum, n'a pas d'optimum, n'a pas de maximum,
  n'a pas de minimum, n'y a pas d'optimum, n'y a pas de maximum, n'y a pas de minimum, n'admet pas d'optimum,
  n'admet pas de maximum, n'admet pas de minimum, aucun optimum, sans optimum
region: région, ensemble, espace, zone, domaine, polyèdre, polygone, polytope, arête, face
dual: dual, duale
primal: primal*
origin: origine
unique: unique, unicité, seul* optim*, seule solution, une seule, un seul, pas d'autre* solution*, pas d'autre* optim*,
  n'y a pas d'autre* solution*, n'y a pas d'autre* optim*, n'existe pas d'autre* solution*,
  n'existe pas d'autre* optim*, aucun* autre solution, aucun* autre optimum, n'y a aucun* autre solution,
  n'y a aucun* autre optimum
multiple: multiple*, alternati*, infinité, plusieurs solutions, plusieurs optim*, autre* optim*,
  autre* solution* optim*, plus d'une, plus d'un, second optimum, deuxième optimum, pas de solution unique,
  pas de solution optimale unique, n'a pas de solution unique, n'a pas de solution optimale unique,
  n'y a pas de solution unique, n'y a pas de solution optimale unique, n'admet pas de solution unique,
  n'admet pas de solution optimale unique
degenerate: dégénér*
nondegenerate: non dégénér*
redundant: redondan*, dépendant*, superflu*
done: terminé, terminée, fin, c'est fini, on s'arrête, on arrête, l'algorithme s'arrête, arrêt
upward: supérieurement, par le haut, vers le haut
downward: inférieurement, par le bas, vers le bas
enters: entre, entrent, entrer, entrera, entrant*, rentre, rentrer, rentrant*, entre en base, entre dans la base,
  d'entrée, devient basique, devient de base, colonne pivot, colonne du pivot
leaves: sort, sortent, sortir, sortira, sortant*, quitte*, de sortie, devient hors base, devient non basique,
  ligne pivot, ligne du pivot
replaces: remplace, remplaçant, à la place de, en remplacement de, prend la place de
replaced-by: remplacé* par, cède sa place à, cède la place à, laisse sa place à, laisse la place à
row: ligne, rangée
column: colonne
pivot: pivot, élément pivot, valeur du pivot, pivot est, pivot vaut, pivote sur, pivote autour de, pivoter sur,
  pivoter autour de, pivotons sur, pivotons autour de
ratio: ratio, ratios, rapport, rapports, quotient*, candidat*
basic: base, de base, en base, basique*, vb, vdb
nonbasic: hors base, hors de la base, non basique*, non de base, vhb, pas en base, pas dans la base, n'est pas en base,
  n'est pas dans la base, ne sont pas en base, ne sont pas dans la base
basic-solution: solution* de base, solution* de base réalisable*, solution* de base admissible*,
  solution réalisable de base, solution admissible de base, solution basique, sbr, sba
upper: borne* sup*, limite* supérieure*, majorant
lower: borne* inf*, limite* inférieure*, minorant
price: prix dual, prix duaux, prix fictif*, prix ombre, prix d'ombre, prix caché*, prix implicite*, prix margina*,
  valeur* duale*, variable duale, valeur* marginale*, coût* margina*, coût* réduit*, profit* réduit*, profit* margina*,
  coût* d'opportunité
rises: augment*, croît, croître, accroît*, accroissement, hausse, monte, gagne*, ajout*
falls: diminu*, décroî*, baiss*, réduit, réduire, réduction, chute*, descend*, économis*, moins cher, de moins
improves: amélior*, mieux
loses: perd, perdre, perdr*, perdons, perte*, dégrad*, détérior*, pire
change: change*, modifi*, varie, varient, varier, variation*
taken-away: retir*, enlev*, supprim*, en moins, de moins, une unité de moins
range: intervalle*, plage*, fourchette, condition, conditions
corner: sommet*, coin, coins, point* extrême*, point* extréma*, extrémité*
segment: segment*, segment de droite, arête, combinaison* convexe*, combinaison* linéaire* convexe*, enveloppe convexe,
  reliant, joignant, qui relie
ray: rayon, rayons, demi-droite*
direction: direction*, vecteur directeur
line: droite, droites
through: passant par, passe* par
constraints: contraintes
value-column: second membre, seconds membres, membre de droite, côté droit, terme de droite, sm, valeur, valeurs, val,
  solution, sol, résultat, quantité, qté, const*, cste
cost-column: coût, coûts, coef*
margin: ratio, ratios, rapport, rapports, quotient*, ratio min, rapport min, min, minimum, test, contrôle, somme, ligne,
  éq, équation, itér*, étape, note*, remarque*, opération*
objective-row: obj, objectif, fonction objectif, fonction économique, profit, bénéfice, coût, aux, coût* réduit*,
  coût* margina*, profit* margina*
margin-row: borne* sup*, bornes, ratio, ratios, rapport, rapports
