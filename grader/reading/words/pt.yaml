# Portuguese. en.yaml says what each meaning is, and how the phrases are written.
common: a, à, e, é, o, as, os, um, uma, de, do, da, dos, das, em, no, na, nos, nas, ao, que, se, por, pelo, pela, para,
  com, como, seu, sua, este, esta, esse, essa, isso, há, tem, temos, onde, cada
is: é, são, era, eram, foi, for, ser, será, serão, seria, seja, sejam, sendo, está, estão, vale, valem, igual, iguais,
  igual a, é igual a, são iguais a, equivale a, fica, ficam, resulta em, torna-se, passa a ser
of: de, do, da, dos, das, com, com valor, com valores, com valor de, com um valor de, com o valor de
must: deve, devem, deveria, deverá, tem que, tem de, precisa, precisam, ambos, ambas, também, todos, todas, continua,
  continuam, continue, continuem, continuar, permanec*, mantém, mantenha*, manter, estritamente, pode, podem, poderia,
  ainda, então, agora
and: e
or: ou
not: não, nem, nenhum, nenhuma, nunca, jamais, nada, tampouco, já não, sem, não há nenhum*, não existe nenhum*,
  não tem nenhum*, não possui nenhum*, ainda não
"yes": "sim, verdadeiro, verdadeira, afirmativo"
"no": "ainda não, não, falso, falsa"
but: mas, porém, contudo, todavia, entretanto, no entanto, embora, apesar de, na verdade, enquanto que, ao passo que
therefore: portanto, logo, então, assim, sendo assim, por isso, com isso, por conseguinte, consequentemente,
  dessa forma, desta forma, desse modo, deste modo, de modo que, finalmente, por fim, em conclusão, conclui, concluo,
  concluímos, concluir, concluindo, ou seja, isto é, significa que, quer dizer, implica que, em resumo, resumindo,
  combinando
because: porque, pois, já que, visto que, uma vez que, dado que, devido a, devido à, devido ao, como não, como há,
  como todos, como todas, como ambos, como ambas
if: se, suponha, suponhamos, supondo, assumindo, no caso de, a menos que, a não ser que, normalmente
when: quando, sempre que, desde que, enquanto, contanto que, se e somente se, se e só se, sse, para
answer: resposta, resposta final, resp, resultado, conclusão, solução, plano
instead: em vez de, ao invés de
plan: solução, plano
doubt: talvez, possivelmente, provavelmente, não tenho certeza, não tenho a certeza, não faço ideia, sei lá, não sei
check: verific*, conferindo, conferir, checando, prova real, valor atual, atualmente
earlier: original, originais, originalmente, inicial, iniciais, inicialmente, no início, a princípio, de partida,
  anterior*, até agora, atual, atuais, parece, primeiro pivô, antes
example: por exemplo, p.ex, ex, digamos
choose: escolh*, selecion*, seleccion*, tomar, tomo, tomamos, pegamos
respectively: respectivamente, respetivamente
otherwise: caso contrário, do contrário, senão, de outra forma, nos demais casos, nos outros casos
either: qualquer um dos dois, qualquer uma das duas, tanto faz
any: qualquer, quaisquer, todo, toda, todos, todas, tudo, arbitrário, arbitrária, arbitrários, arbitrárias, sempre
others: os demais, as demais, o resto, os outros, as outras, outras variáveis, demais variáveis, restante*,
  variáveis restantes, outros valores
turning: nada entre, apenas os dois, apenas as duas, apenas estes, apenas esses, somente os dois, somente as duas,
  somente estes, somente esses, só os dois, só as duas, só estes, só esses, exatamente dois, exatamente duas, exclusiv*,
  exclui, excluem, excluindo, excluir, excluíd*, sem incluir, exceto, excepto, salvo, estritamente entre, ponto médio,
  em vez de, ao invés de, está errad*, ignor*, fora de, fora do, fora da, recíproc*, negativo de, opost*, simétrico de,
  ao contrário, inverso de, inversa de
counted: tabela*, tableau*, tablô, quadro*, dicionário, passo, iteração, fase, etapa, parte, item, alínea, linha,
  restrição, restrições, equação, equações, eq, caso, coluna, produto, recurso, máquina, questão, exercício, vértice,
  ponto, trecho
decimals: decimal, decimais, casas, casas decimais, c.d, algarismos significativos, pivôs, pivoteamentos, iterações,
  passos
at-least: pelo menos, ao menos, no mínimo, não menos que, não menos de, não menor que, não inferior a,
  maior* ou igua* a, maior* ou igua* que, maior igual a, superior ou igual a, igual ou maior que, igual ou superior a
at-most: no máximo, quando muito, não mais que, não mais de, não mais do que, não maior que, não superior a,
  menor* ou igua* a, menor* ou igua* que, menor igual a, inferior ou igual a, igual ou menor que, igual ou inferior a,
  não exced*, não ultrapass*, não pode exceder, não pode ultrapassar, não deve exceder, não deve ultrapassar
more-than: maior* que, maior* do que, mais de, mais que, mais do que, superior* a, acima de, excede, ultrapassa, supera
less-than: menor que, menor do que, menores que, menores do que, menos de, menos que, menos do que, inferior* a,
  abaixo de
nonnegative: não negativ*, não pode* ser negativ*, zero ou positiv*, positiv* ou zero, positiv* ou nul*, zero ou mais
nonpositive: não positiv*, zero ou negativ*, negativ* ou zero, negativ* ou nul*
positive: positiv*
negative: negativo, negativa, negativos, negativas
minus: menos
zero: zero, zeros, nulo, nula, nulos, nulas, zerad*
infinity: infinito, infinita, inf
between: entre, desde, de
to: a, até
in: em, no, na, nos, nas, dentro de, dentro do, dentro da, pertence* a, pertence* ao, pertence* à
about: aprox*, cerca de, em torno de, por volta de, mais ou menos, exatamente, exactamente, só, apenas, somente,
  simplesmente
thousand: mil
million: milhão, milhões
currency: r, brl, usd, eur
scaled: centavo*, cêntimo*, por cento, porcento
max: máx, maximi*, máximo, máxima, máximos, máximas, o maior, a maior, mais alto, mais alta
min: mín, minimi*, mínimo, mínima, mínimos, mínimas, o menor, a menor, mais baixo, mais baixa
optimal: ótim*, óptim*, melhor
value: valor, objetivo, objectivo, função objetivo, função objectivo, f.o, fo, lucro*, custo, custos, receita*,
  faturamento, rendimento, retorno, ganho, total, contribuição
subject-to: sujeito a, sujeito às, sujeita a, sujeita às, sujeitos a, sujeitos às, sujeitas a, sujeitas às, s.a, sa,
  suj, tal que, tais que, com as restrições
free: livre, livres, irrestrit*, sem restriç* de sinal, sem restrição, qualquer sinal, pode* ser negativ*
integer: inteiro, inteira, inteiros, inteiras, binári*
phase-one: fase i, fase 1, fase um, primeira fase, auxiliar
phase-two: fase ii, fase 2, fase dois, segunda fase
artificial: artificia*
feasible: viável, viáveis, factível, factíveis, admissível, admissíveis, exequível, exequíveis
infeasible: inviáv*, inviabilidade, infactív*, infactibilidade, inadmissív*, inexequív*, problema impossível,
  sistema impossível, problema é impossível, inconsisten*, incompatív*, contradi*, vazio, vazia, viola, violam, violad*,
  sem soluç* viáv*, sem soluç* factív*, sem soluç* admissív*, sem soluç* possív*, sem soluç* básica* viáv*,
  não tem soluç* viáv*, não tem soluç* factív*, não tem soluç* admissív*, não tem soluç* possív*,
  não tem soluç* básica* viáv*, não há soluç* viáv*, não há soluç* factív*, não há soluç* admissív*,
  não há soluç* possív*, não há soluç* básica* viáv*, não exist* soluç* viáv*, não exist* soluç* factív*,
  não exist* soluç* admissív*, não exist* soluç* possív*, não exist* soluç* básica* viáv*, não possui soluç* viáv*,
  não possui soluç* factív*, não possui soluç* admissív*, não possui soluç* possív*, não possui soluç* básica* viáv*,
  não admite soluç* viáv*, não admite soluç* factív*, não admite soluç* admissív*, não admite soluç* possív*,
  não admite soluç* básica* viáv*, nenhuma soluç* viáv*, nenhuma soluç* factív*, nenhuma soluç* admissív*,
  nenhuma soluç* possív*, nenhuma soluç* básica* viáv*, sem região viável, não há região viável,
  não existe região viável, fora da região, nenhum ponto satisfaz, nenhum ponto atende
bounded: limitado, limitada, limitados, limitadas, finito, finita, ótimo finito, máximo finito, mínimo finito
unbounded: ilimitad*, sem limite*, não tem limite*, indefinidamente, infinitamente, arbitrariamente grande*,
  arbitrariamente pequen*, tão grande quanto, tanto quanto quisermos, ao infinito, a infinito, para o infinito,
  até o infinito, sem ótimo finito, sem máximo finito, sem mínimo finito, sem solução finita, sem solução limitada,
  sem solução ótima finita, não tem ótimo finito, não tem máximo finito, não tem mínimo finito, não tem solução finita,
  não tem solução limitada, não tem solução ótima finita, não há ótimo finito, não há máximo finito,
  não há mínimo finito, não há solução finita, não há solução limitada, não há solução ótima finita,
  não existe ótimo finito, não existe máximo finito, não existe mínimo finito, não existe solução finita,
  não existe solução limitada, não existe solução ótima finita, não possui ótimo finito, não possui máximo finito,
  não possui mínimo finito, não possui solução finita, não possui solução limitada, não possui solução ótima finita
no-optimum: sem soluç*, sem soluç* ótim*, sem ótimo, sem máximo, sem mínimo, não tem soluç*, não tem soluç* ótim*,
  não tem ótimo, não tem máximo, não tem mínimo, não há soluç*, não há soluç* ótim*, não há ótimo, não há máximo,
  não há mínimo, não exist* soluç*, não exist* soluç* ótim*, não exist* ótimo, não exist* máximo, não exist* mínimo,
  não possui soluç*, não possui soluç* ótim*, não possui ótimo, não possui máximo, não possui mínimo, não admite soluç*,
  não admite soluç* ótim*, não admite ótimo, não admite máximo, não admite mínimo
region: região, conjunto, espaço, área, domínio, poliedro, polígono, aresta, face
dual: dual
primal: primal
origin: origem
unique: único, única, unicidade, só uma solução, só um ótimo, apenas uma solução, apenas um ótimo, somente uma solução,
  somente um ótimo, uma só solução, não há outr* soluç*, não há outr* ótim*, não há ótimos alternativos,
  não há soluções alternativas, não há múltiplas soluções, não existe outr* soluç*, não existe outr* ótim*,
  não existe ótimos alternativos, não existe soluções alternativas, não existe múltiplas soluções,
  não existem outr* soluç*, não existem outr* ótim*, não existem ótimos alternativos, não existem soluções alternativas,
  não existem múltiplas soluções, não tem outr* soluç*, não tem outr* ótim*, não tem ótimos alternativos,
  não tem soluções alternativas, não tem múltiplas soluções
multiple: múltiplos, múltiplas, múltipla, alternativ*, infinitas soluções, infinitos ótimos, infinitos pontos,
  infinidade de, várias soluções, vários ótimos, muitas soluções, outr* ótim*, outr* soluç* ótim*, mais de um,
  mais de uma, mais do que uma, segundo ótimo, não tem solução única, não tem solução ótima única, não há solução única,
  não há solução ótima única, não existe solução única, não existe solução ótima única, não possui solução única,
  não possui solução ótima única
degenerate: degenera*, degeneresc*
nondegenerate: não degenerad*
redundant: redundân*, dependente*, supérflu*
done: fim, pronto, terminado, terminamos, termina, acabou, finalizado, paramos, podemos parar
upward: superiormente, por cima, para cima
downward: inferiormente, por baixo, para baixo
enters: entra, entram, entrar, entrará, entraria, entrou, entrando, entrante*, de entrada, que entre, torna-se básica,
  se torna básica, vira básica, passa a ser básica, coluna pivô, coluna pivot, coluna do pivô, coluna pivotal
leaves: sai, saem, sair, sairá, sairia, saiu, saia, saindo, sainte*, de saída, deixa a base, torna-se não básica,
  se torna não básica, vira não básica, passa a ser não básica, deixa de ser básica, linha pivô, linha pivot,
  linha do pivô, linha pivotal
replaces: substitui, substituirá, no lugar de, no lugar do, no lugar da, em lugar de, toma o lugar de
replaced-by: substituíd* por, substituíd* pelo, substituíd* pela, trocad* por, trocad* pelo, trocad* pela, dá lugar a,
  dá lugar ao, dá lugar à
row: linha
column: coluna
pivot: pivô, elemento pivô, elemento pivot, número pivô, número pivot, valor pivô, valor pivot, elemento pivotal,
  pivô é, pivotar em, pivotear em, pivotamos em, pivoteamos em, pivotando em, pivoteando em
ratio: razão, razões, quociente*, rácio*, candidat*
basic: básic*, base, vb, vbs, v.b
nonbasic: não básic*, vnb, vnbs, v.n.b, fora da base, não está na base, não estão na base
basic-solution: soluç* básica*, soluç* básica* viáv*, soluç* básica* factív*, soluç* básica* admissív*,
  solução viável básica, sbv, sbf, sba
upper: superior, limite* superior*, limitante* superior*, cota superior, extremo superior
lower: inferior, limite* inferior*, limitante* inferior*, cota inferior, extremo inferior
price: preço* sombra, preço* dua*, valor* dua*, variável dual, valor* margina*, preço* margina*, custo* margina*,
  custo* reduzido*, custo* relativo*, lucro reduzido, custo* de oportunidade
rises: aument*, increment*, sobe, sobem, subir*, cresc*, acréscimo*, acrescent*, ganha, ganham, ganharia, adiciona,
  adicionar, adicionando
falls: diminu*, decresc*, cai, caem, cair*, queda, reduz*, redução, baixar, desce, descer, economiz*, poupa*,
  mais barato, menos
improves: melhora*, melhoria, melhor
loses: perde*, perda*, prejuízo, pior*
change: muda*, mude, altera*, varia, variam, variar, variação
taken-away: retira*, remov*, tirar, a menos, uma unidade a menos, menos uma unidade
range: intervalo*, faixa*, condiç*
corner: vértice*, canto, cantos, ponto* extremo*, extremo, extremos, extremidade*
segment: segmento*, segmento de reta, aresta, combinaç* convexa*, combinaç* linear* convexa*, envoltória convexa,
  fecho convexo, invólucro convexo, que une, que liga, ligando, unindo
ray: raio, raios, semirreta*, semireta*, semi reta, semi recta
direction: direção, direções, direcção, vetor diretor
line: reta, retas, recta, rectas
through: passa* por, passa* pelo, passa* pela, passa* pelos, através de
constraints: restrições
value-column: ld, l.d, lado direito, valor, valores, solução, sol, resultado, quantidade, qtd, const*,
  termo* independente*, ti, segundo membro
cost-column: custo, custos, coef*
margin: razão, razões, quociente*, rácio*, razão mínima, teste da razão, divisão, bloqueio, mín, mínimo, teste,
  verificação, soma, linha, eq, equação, núm, iter*, passo, nota, notas, obs, observaç*, operaç*
objective-row: obj, objetivo, objectivo, função objetivo, fo, f.o, lucro, custo, aux, índice, custo* reduzido*,
  custo* relativo*
margin-row: superior, limite* superior*, limites, razão, quociente*
