# Indonesian. en.yaml says what each meaning is, and how the phrases are written.
common: yang, yg, dan, di, ke, dari, ini, itu, untuk, dengan, dgn, pada, dalam, adalah, ada, akan, oleh, sebagai, kita,
  kami, saya, tersebut, nya, para, sebuah, suatu, per, tiap, sudah, telah, memiliki, mempunyai, terdapat, diperoleh,
  didapat, dimana, secara, pun
is: adalah, ialah, yaitu, yakni, merupakan, sama dengan, bernilai, sebesar, sebanyak, senilai, menjadi, berjumlah
of: dari, dengan, dgn, dengan nilai, sebesar, senilai
must: harus, haruslah, mesti, wajib, perlu, seharusnya, keduanya, juga, semua, tetap, masih, dapat, bisa, boleh, akan,
  maka, sekarang
and: dan, serta
or: atau, ataupun
not: tidak, tak, tdk, bukan, bukanlah, tidaklah, belum, tiada, tanpa, non, tidak ada, tidak pernah, tidak lagi, nggak,
  gak
"yes": "ya, iya, benar, betul"
"no": "tidak, tdk, bukan, salah, tidak benar"
but: tetapi, tapi, namun, akan tetapi, meskipun, walaupun, padahal, sedangkan, melainkan, sebenarnya
therefore: jadi, maka, sehingga, shg, oleh karena itu, oleh sebab itu, karena itu, dengan demikian, akibatnya, akhirnya,
  kesimpulannya, disimpulkan, artinya, berarti, dengan kata lain, singkatnya
because: karena, krn, sebab, dikarenakan, lantaran
if: jika, jikalau, kalau, bila, apabila, apakah, andaikan, seandainya, misalkan, asumsikan, diasumsikan, kecuali jika,
  biasanya
when: ketika, saat, pada saat, selama, asalkan, bilamana, jika dan hanya jika, untuk
answer: jawab, jawaban, jawabannya, jawaban akhir, jwb, hasil, hasilnya, hasil akhir, kesimpulan, solusi, solusinya,
  penyelesaian, penyelesaiannya, rencana
instead: alih-alih, bukannya
plan: solusi, solusinya, penyelesaian, penyelesaiannya, rencana
doubt: mungkin, barangkali, sepertinya, kayaknya, tidak yakin, kurang yakin, ragu, tidak tahu, entah
check: cek, dicek, pengecekan, periksa, diperiksa, pemeriksaan, verifikasi, nilai saat ini, nilai sekarang
earlier: awal, awalnya, semula, mula-mula, asli, sebelum, sebelumnya, tadi, sejauh ini, saat ini, tampaknya,
  pivot pertama
example: contoh, contohnya, misalnya, misal, sebagai contoh, katakanlah
choose: pilih*, dipilih, memilih, terpilih, ambil, diambil, mengambil
respectively: berturut-turut, masing-masing, secara berurutan
otherwise: selain itu, selainnya, jika tidak, untuk yang lain, untuk lainnya
either: salah satu, salah satunya
any: semua, semuanya, setiap, seluruh*, segala, sembarang, sebarang, selalu, apa pun, apa saja, berapa pun, berapa saja,
  mana pun, mana saja, apapun, berapapun, manapun
others: lainnya, yang lain, sisanya, selebihnya, variabel lain, variabel lainnya, nilai lain
turning: hanya kedua, hanya dua, hanya ini, tepat dua, eksklusif, tidak termasuk, kecuali, titik tengah, alih-alih,
  bukannya, keliru, abaikan, diabaikan, di luar, diluar, kebalikan*, negatif dari, lawan dari, berlawanan, sebaliknya,
  invers dari
counted: tabel, tablo, tableau*, kamus, langkah, iterasi, fase, fasa, tahap, bagian, baris, kendala, batasan, pembatas,
  persamaan, pers, kasus, kolom, produk, sumber daya, mesin, soal, nomor, titik, ke
decimals: desimal, angka desimal, tempat desimal, angka di belakang koma, angka penting, iterasi, langkah, kali iterasi
at-least: paling sedikit, paling tidak, setidaknya, sedikitnya, sekurang-kurangnya, sekurangnya, tidak kurang dari,
  tidak boleh kurang dari, lebih dari atau sama dengan, lebih dari sama dengan, lebih besar atau sama dengan,
  lebih besar sama dengan, lebih besar dari atau sama dengan, lebih besar dari sama dengan
at-most: paling banyak, sebanyak-banyaknya, tidak lebih dari, tidak boleh lebih dari, tidak melebihi,
  tidak boleh melebihi, kurang dari atau sama dengan, kurang dari sama dengan, lebih kecil atau sama dengan,
  lebih kecil sama dengan, lebih kecil dari atau sama dengan, lebih kecil dari sama dengan
more-than: lebih dari, lebih besar dari, lebih besar daripada, lebih tinggi dari, lebih tinggi daripada,
  lebih banyak dari, lebih banyak daripada, di atas, diatas, melebihi
less-than: kurang dari, lebih kecil dari, lebih kecil daripada, lebih rendah dari, lebih rendah daripada,
  lebih sedikit dari, lebih sedikit daripada, di bawah, dibawah
nonnegative: nonnegati*, non negati*, tak negati*, tidak negati*, taknegatif, ketidaknegatifan, tidak boleh negatif,
  nol atau positif, positif atau nol, nol atau lebih
nonpositive: nonpositif, non positif, tak positif, tidak positif, takpositif, nol atau negatif, negatif atau nol
positive: positif
negative: negatif
minus: minus, negatif
zero: nol
infinity: tak hingga, tak terhingga, tak berhingga, tidak hingga, tidak terhingga, tidak berhingga, takhingga,
  takterhingga, inf
between: antara, di antara, diantara, dari, mulai dari
to: sampai, sampai dengan, hingga, s.d, ke
in: di, dalam, di dalam, pada, anggota
about: sekitar, kira-kira, kurang lebih, lebih kurang, mendekati, tepat, persis, hanya, saja, cuma
thousand: ribu, rb
million: juta, jt
currency: rp, idr, usd
scaled: sen, persen
max: maks, max, maksim*, memaksim*, dimaksim*, terbesar, tertinggi, paling besar, paling tinggi
min: min, minim*, meminim*, diminim*, terkecil, terendah, termurah, paling kecil, paling rendah, paling murah
optimal: optim*, teroptimal, keoptimalan, terbaik, opt
value: nilai, nilainya, tujuan, objektif, obyektif, fungsi tujuan, fungsi objektif, fungsi obyektif, fungsi sasaran,
  keuntungan*, untung, laba, labanya, profit*, biaya, biayanya, ongkos, pendapatan*, penghasilan, penerimaan, total,
  kontribusi
subject-to: dengan kendala, dengan batasan, dengan syarat, dengan pembatas, terhadap kendala, fungsi kendala,
  fungsi batasan, fungsi pembatas, d.k, s.t, sedemikian sehingga, sedemikian hingga
free: bebas, bebas tanda, tidak dibatasi tanda*, tidak dibatasi dalam tanda, tidak terbatas tanda*,
  tidak terbatas dalam tanda, tak dibatasi tanda*, tak dibatasi dalam tanda, tak terbatas tanda*,
  tak terbatas dalam tanda, tidak dibatasi, tanpa batasan tanda, boleh negatif, boleh bernilai negatif, bisa negatif,
  bisa bernilai negatif, dapat negatif, dapat bernilai negatif
integer: bulat, bilangan bulat, integer, biner
phase-one: fase i, fase 1, fase satu, fase pertama, fasa i, fasa 1, fasa satu, fasa pertama, tahap i, tahap 1,
  tahap satu, tahap pertama, masalah bantu
phase-two: fase ii, fase 2, fase dua, fase kedua, fasa ii, fasa 2, fasa dua, fasa kedua, tahap ii, tahap 2, tahap dua,
  tahap kedua
artificial: artifisial, artificial, buatan, semu
feasible: layak, fisibel, feasibel, visibel, feasible
infeasible: infisibel, infeasibel, taklayak, takfisibel, ketidaklayakan, tidak konsisten, inkonsisten, kontradiksi,
  bertentangan, kosong, melanggar, dilanggar, tanpa solusi layak, tanpa solusi fisibel, tanpa solusi feasib*,
  tanpa solusi yang layak, tanpa penyelesaian layak, tanpa penyelesaian fisibel, tanpa penyelesaian feasib*,
  tanpa penyelesaian yang layak, tanpa daerah layak, tanpa daerah fisibel, tanpa daerah feasib*,
  tanpa daerah yang layak, tidak ada solusi layak, tidak ada solusi fisibel, tidak ada solusi feasib*,
  tidak ada solusi yang layak, tidak ada penyelesaian layak, tidak ada penyelesaian fisibel,
  tidak ada penyelesaian feasib*, tidak ada penyelesaian yang layak, tidak ada daerah layak, tidak ada daerah fisibel,
  tidak ada daerah feasib*, tidak ada daerah yang layak, tidak memiliki solusi layak, tidak memiliki solusi fisibel,
  tidak memiliki solusi feasib*, tidak memiliki solusi yang layak, tidak memiliki penyelesaian layak,
  tidak memiliki penyelesaian fisibel, tidak memiliki penyelesaian feasib*, tidak memiliki penyelesaian yang layak,
  tidak memiliki daerah layak, tidak memiliki daerah fisibel, tidak memiliki daerah feasib*,
  tidak memiliki daerah yang layak, tidak mempunyai solusi layak, tidak mempunyai solusi fisibel,
  tidak mempunyai solusi feasib*, tidak mempunyai solusi yang layak, tidak mempunyai penyelesaian layak,
  tidak mempunyai penyelesaian fisibel, tidak mempunyai penyelesaian feasib*, tidak mempunyai penyelesaian yang layak,
  tidak mempunyai daerah layak, tidak mempunyai daerah fisibel, tidak mempunyai daerah feasib*,
  tidak mempunyai daerah yang layak, tidak punya solusi layak, tidak punya solusi fisibel, tidak punya solusi feasib*,
  tidak punya solusi yang layak, tidak punya penyelesaian layak, tidak punya penyelesaian fisibel,
  tidak punya penyelesaian feasib*, tidak punya penyelesaian yang layak, tidak punya daerah layak,
  tidak punya daerah fisibel, tidak punya daerah feasib*, tidak punya daerah yang layak, tidak terdapat solusi layak,
  tidak terdapat solusi fisibel, tidak terdapat solusi feasib*, tidak terdapat solusi yang layak,
  tidak terdapat penyelesaian layak, tidak terdapat penyelesaian fisibel, tidak terdapat penyelesaian feasib*,
  tidak terdapat penyelesaian yang layak, tidak terdapat daerah layak, tidak terdapat daerah fisibel,
  tidak terdapat daerah feasib*, tidak terdapat daerah yang layak, tidak ada daerah penyelesaian, di luar daerah,
  tidak ada titik yang memenuhi, tidak ada solusi yang memenuhi, tidak dapat dipenuhi, tidak bisa dipenuhi
bounded: terbatas, berbatas, berhingga, terhingga
unbounded: takterbatas, takberbatas, ketidakterbatasan, tanpa batas, tidak ada batas, tidak memiliki batas,
  tidak mempunyai batas, sebesar apa pun, sebesar apapun, menuju tak hingga, menuju tak terhingga, sampai tak hingga,
  sampai tak terhingga, hingga tak hingga, hingga tak terhingga, ke tak hingga, ke tak terhingga, terus membesar,
  terus mengecil, terus-menerus membesar, terus-menerus mengecil
no-optimum: tanpa solusi, tanpa penyelesaian, tanpa solusi optim*, tanpa penyelesaian optim*, tidak ada solusi,
  tidak ada penyelesaian, tidak ada solusi optim*, tidak ada penyelesaian optim*, tidak memiliki solusi,
  tidak memiliki penyelesaian, tidak memiliki solusi optim*, tidak memiliki penyelesaian optim*, tidak mempunyai solusi,
  tidak mempunyai penyelesaian, tidak mempunyai solusi optim*, tidak mempunyai penyelesaian optim*, tidak punya solusi,
  tidak punya penyelesaian, tidak punya solusi optim*, tidak punya penyelesaian optim*, tidak terdapat solusi,
  tidak terdapat penyelesaian, tidak terdapat solusi optim*, tidak terdapat penyelesaian optim*, tidak ada nilai optim*,
  tidak ada nilai maksim*, tidak ada nilai minim*, tidak memiliki nilai optim*, tidak memiliki nilai maksim*,
  tidak memiliki nilai minim*
region: daerah*, wilayah, himpunan, ruang, area, domain, polihedron, poligon, rusuk
dual: dual, dualnya
primal: primal*
origin: titik asal, titik pangkal, titik nol, titik origin
unique: tunggal, unik, satu-satunya, hanya satu, hanya ada satu, hanya memiliki satu, hanya terdapat satu,
  tidak ada solusi lain*, tidak ada solusi alternatif, tidak ada solusi optim* lain*,
  tidak ada solusi optim* alternatif, tidak memiliki solusi lain*, tidak memiliki solusi alternatif,
  tidak memiliki solusi optim* lain*, tidak memiliki solusi optim* alternatif, tidak terdapat solusi lain*,
  tidak terdapat solusi alternatif, tidak terdapat solusi optim* lain*, tidak terdapat solusi optim* alternatif
multiple: alternatif, ganda, berganda, jamak, majemuk, multi, multipel, banyak solusi, banyak penyelesaian,
  beberapa solusi, beberapa penyelesaian, tak hingga banyak*, tak terhingga banyak*, tak berhingga banyak*,
  lebih dari satu, optim* lain*, optim* kedua, tidak ada solusi tunggal, tidak ada solusi unik,
  tidak ada solusi optim* tunggal, tidak memiliki solusi tunggal, tidak memiliki solusi unik,
  tidak memiliki solusi optim* tunggal, tidak mempunyai solusi tunggal, tidak mempunyai solusi unik,
  tidak mempunyai solusi optim* tunggal
degenerate: degenera*, berdegenerasi, terdegenerasi, merosot, kemerosotan
nondegenerate: nondegenera*, non degenera*, tak degenera*, tidak degenera*, tak merosot, tidak merosot
redundant: redundan*, berlebih, berlebihan, mubazir, bergantung linear, bergantung linier
done: selesai, berhenti, dihentikan, berakhir
upward: ke atas, keatas, dari atas
downward: ke bawah, kebawah, dari bawah
enters: masuk, memasuki, dimasukkan ke basis, menjadi basis, menjadi variabel basis, menjadi variabel dasar,
  kolom kunci*, kolom pivot*, kolom poros, ev
leaves: keluar, dikeluarkan, keluarkan, meninggalkan, menjadi nonbasis, menjadi non basis, menjadi variabel nonbasis,
  menjadi variabel non basis, baris kunci*, baris pivot*, baris poros, lv
replaces: menggantikan, mengganti, gantikan, sebagai pengganti
replaced-by: diganti, digantikan, diganti oleh, diganti dengan, digantikan oleh, digantikan dengan, ditukar dengan
row: baris
column: kolom
pivot: elemen kunci*, elemen pivot*, elemen poros, angka kunci*, angka pivot*, angka poros, unsur kunci*, unsur pivot*,
  unsur poros, bilangan kunci*, bilangan pivot*, bilangan poros, nilai kunci*, nilai pivot*, nilai poros, pivotnya,
  pivot pada, pivot adalah
ratio: rasio*, ratio, perbandingan, hasil bagi, nisbah, indeks, kandidat, calon
basic: basis, basisnya, dasar, vb, vd
nonbasic: nonbasis, nondasar, non basis, non dasar, bukan basis, bukan dasar, tak basis, tak dasar,
  bukan variabel basis, bukan variabel dasar, di luar basis, vnb
basic-solution: solusi basis, solusi dasar, penyelesaian basis, penyelesaian dasar, solusi basis layak,
  solusi basis fisibel, solusi dasar layak, solusi dasar fisibel, penyelesaian basis layak, penyelesaian basis fisibel,
  penyelesaian dasar layak, penyelesaian dasar fisibel, solusi layak basis, solusi layak dasar, solusi fisibel basis,
  solusi fisibel dasar, penyelesaian layak basis, penyelesaian layak dasar, penyelesaian fisibel basis,
  penyelesaian fisibel dasar, plb
upper: batas atas*
lower: batas bawah*, ujung bawah
price: harga bayangan*, harga dual*, nilai dual*, variabel dual, nilai marjinal, nilai marginal, biaya marjinal,
  biaya marginal, harga marjinal, harga marginal, biaya tereduksi, biaya reduksi, biaya kesempatan
rises: naik, menaik*, dinaikkan, kenaikan, meningkat*, ditingkatkan, peningkatan, bertambah, menambah*, ditambah*,
  penambahan, pertambahan, lebih tinggi
falls: turun, menurun*, diturunkan, penurunan, berkurang, mengurangi, dikurangi, pengurangan, hemat, menghemat,
  penghematan, lebih murah, lebih rendah
improves: membaik, memperbaiki, diperbaiki, perbaikan, lebih baik
loses: rugi, merugi, kerugian, kehilangan, memburuk, lebih buruk
change: berubah, perubahan, ubah, diubah, mengubah
taken-away: dikurangi, dihilangkan, dihapus, dibuang, lebih sedikit, berkurang satu
range: rentang*, selang, interval*, kisaran, jangkauan, syarat, kondisi
corner: titik sudut, titik pojok, titik ekstrem, titik ekstrim, titik ujung, sudut, pojok, verteks
segment: ruas garis, segmen, segmen garis, rusuk, kombinasi konveks, kombinasi cembung, kombinasi linear konveks,
  selubung konveks, menghubungkan, penghubung
ray: sinar, sinar garis, setengah garis
direction: arah, arahnya, searah
line: garis, garis lurus
through: melalui, melewati, lewat
constraints: kendala, kendalanya, batasan, pembatas
value-column: nk, n.k, nilai kanan, ruas kanan, rk, nrk, nilai ruas kanan, sisi kanan, nilai, solusi, penyelesaian,
  hasil, kuantitas, konstan*, kapasitas
cost-column: biaya, ongkos, koef*
margin: rasio*, ratio, indeks, index, perbandingan, hasil bagi, min, minimum, uji, uji rasio, cek, jumlah, baris, pers,
  persamaan, no, nomor, iter*, langkah, ket, keterangan, catatan, operasi, operasi baris, obe
objective-row: tujuan, fungsi tujuan, objektif, fungsi objektif, keuntungan, laba, biaya, evaluasi bersih,
  biaya tereduksi
margin-row: batas atas, batas, rasio*
