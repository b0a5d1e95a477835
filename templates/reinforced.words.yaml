# Reinforced-soil walls.

wall.reinforced:
  en: Reinforced-soil wall
  id: Dinding tanah bertulang
support.steel_strip:
  en: Steel strip
  id: Pita baja
support.steel_grid:
  en: Steel grid
  id: Kisi baja
support.grips:
  en: Where no pullout is listed, it comes from the overburden along the layer.
  id: Bila tahanan cabut tidak tercantum, nilainya berasal dari tegangan vertikal sepanjang lapisan.
check.rupture:
  en: Rupture of a layer
  id: Putusnya perkuatan
check.layer_pullout:
  en: Pullout of a layer
  id: Tercabutnya perkuatan
check.connection:
  en: Connection to the facing
  id: Sambungan ke penutup muka
layers.title:
  en: The layers
  id: Lapis perkuatan
layers.about:
  en: >-
    By the simplified method of FHWA GEC 11, on characteristic values, in {name} with $phi.alt$ = {angle}. The block is
    {width} wide.
  id: >-
    Menurut metode sederhana FHWA GEC 11, dengan nilai karakteristik, dalam {name} dengan $phi.alt$ = {angle}. Lebar
    bloknya {width}.
layers.line.sheet:
  en: Tension is greatest on the plane from the toe at 45° + $phi.alt$ / 2, $L_a$ from the face.
  id: Tarik terbesar terjadi pada bidang dari kaki dengan sudut 45° + $phi.alt$ / 2, sejauh $L_a$ dari muka.
layers.line.steel:
  en: >-
    Tension is greatest $L_a$ from the face: 0.6 of the height over the toe, up to 0.3 of the wall's height with any
    bank.
  id: >-
    Tarik terbesar terjadi sejauh $L_a$ dari muka: 0,6 kali tinggi dari kaki, paling banyak 0,3 kali tinggi dinding
    beserta lerengnya.
layers.shaken:
  en: >-
    The soil in front of that weighs $W_a$ = {weight}; its inertia is shared by all $n$ layers, and $F^*$ is 0.8 of its
    static value.
  id: >-
    Berat tanah di depannya $W_a$ = {weight}; inersianya dibagi ke seluruh $n$ lapis, dan $F^*$ diambil 0,8 kali nilai
    statisnya.
layers.figure:
  en: The layers, and the line of greatest tension.
  id: Lapis perkuatan, dan garis tarik terbesar.
layers.short.rupture:
  en: rupture
  id: putus
layers.short.layer_pullout:
  en: pullout
  id: cabut
layers.short.connection:
  en: connection
  id: sambungan
layers.symbols:
  en: >-
    Forces are of one element of width $b$, at a spacing $s$. $z$ is the depth under the top, and a layer holds the face
    from $z_1$ to $z_2$. $sigma_S$ is the mean weight of ground over the top, and $sigma'_v$ the mean stress on the
    length $L_e$, without variable loads. $T_l$ and $T_c$ are the long-term strengths of the layer and its connection.
  id: >-
    Gaya berlaku untuk satu elemen selebar $b$, berjarak $s$. $z$ adalah kedalaman dari puncak, dan satu lapis menahan
    muka dari $z_1$ sampai $z_2$. $sigma_S$ adalah berat rata-rata tanah di atas puncak, dan $sigma'_v$ tegangan
    rata-rata sepanjang $L_e$, tanpa beban hidup. $T_l$ dan $T_c$ adalah kuat jangka panjang perkuatan dan sambungannya.
layers.worked:
  en: Layer {n}
  id: Lapis {n}
layer.pressure:
  en: Pressure at {depth}
  id: Tekanan pada {depth}
layer.tension:
  en: Tension
  id: Gaya tarik
layer.embedded:
  en: Embedded length
  id: Panjang tertanam
layer.pullout:
  en: Pullout, ultimate
  id: Tahanan cabut, ultimit
legend.greatest_tension:
  en: Line of greatest tension
  id: Garis tarik terbesar
wall.in_fill:
  en: The block slides in its own fill, or on its lowest sheet, with $phi.alt_r$ = {angle}.
  id: Blok menggelincir pada urugannya sendiri, atau pada lembar terbawah, dengan $phi.alt_r$ = {angle}.
bearing.upright:
  en: The load is taken as upright. There are no depth or shape factors.
  id: Beban dianggap tegak. Faktor kedalaman dan bentuk tidak dipakai.
inputs.long_term:
  en: Long-term strength {force}.
  id: Kuat jangka panjang {force}.
inputs.connection:
  en: Connection {force}.
  id: Sambungan {force}.
inputs.interaction:
  en: Pullout is {share} of the soil's friction on each face.
  id: Tahanan cabut {share} kali gesekan tanah pada setiap sisi.
inputs.grip:
  en: Width {width}; $F^*$ = {factor}; $alpha$ = {scale}.
  id: Lebar {width}; $F^*$ = {factor}; $alpha$ = {scale}.
basis.not_checked.reinforced:
  en: Nor are the facing's own strength and the wall's drainage.
  id: Begitu pula kekuatan penutup muka dan drainase dinding.
warning.no_connection:
  en: No strength is given for a connection, so it is taken to be the layer's own. Most are weaker.
  id: Kuat sambungan tidak diberikan, sehingga dianggap sama dengan kuat perkuatannya. Umumnya sambungan lebih lemah.
warning.short_embedment:
  en: A layer reaches less than {least} past the line of greatest tension.
  id: Ada lapis yang melewati garis tarik terbesar kurang dari {least}.
warning.short_layers:
  en: The layers are shorter than the usual least, {least}.
  id: Perkuatan lebih pendek daripada panjang minimum yang lazim, {least}.
warning.wide_steps:
  en: Some layers are more than {most} apart.
  id: Ada lapis yang berjarak lebih dari {most}.
refusal.mixed_layers:
  en: Sheets and steel stretch too differently to share a wall. Use one of the two.
  id: Geosintetik dan baja terlalu berbeda regangannya untuk satu dinding. Gunakan salah satunya.
refusal.short_layers:
  en: A layer does not reach past the facing. Lengthen it.
  id: Ada lapis yang tidak melewati penutup muka. Perpanjang.
refusal.cohesive_fill:
  en: >-
    The reinforced block holds {name}, but the method is for fill with friction alone. Give the fill no cohesion and no
    undrained strength, as a region if need be.
  id: >-
    Blok bertulang memuat {name}, padahal metode ini untuk urugan yang hanya bergesekan. Berikan urugan tanpa kohesi dan
    tanpa kuat geser tak terdrainase, sebagai zona bila perlu.
refusal.wet_fill:
  en: >-
    There is pore pressure in the reinforced block, which the method leaves out. Drain it and draw the table under its
    base, or check it with a `slope` analysis.
  id: >-
    Ada tekanan air pori dalam blok bertulang, yang tidak diperhitungkan metode ini. Beri drainase dan gambarkan muka
    air di bawah dasarnya, atau periksa dengan analisis `slope`.
refusal.load_on_block:
  en: The load {name} stands on the reinforced block and has no width. Give it as a strip.
  id: Beban {name} berada di atas blok bertulang dan tidak memiliki lebar. Berikan sebagai beban terbagi rata.
layer.coefficient:
  en: Active coefficient
  id: Koefisien aktif
refusal.bare_top:
  en: "{height} of the face stands above the highest row, with nothing to hold it. Add a row within {most} of the top."
  id: >-
    Muka setinggi {height} berdiri di atas baris tertinggi, tanpa penahan. Tambahkan baris dalam jarak {most} dari
    puncak.
refusal.bare_face:
  en: >-
    {height} of the face spans between two layers, or under the lowest, and no facing is checked for that. Keep them
    within {most}.
  id: >-
    Muka setinggi {height} membentang di antara dua lapis, atau di bawah lapis terendah, dan penutup muka tidak
    diperiksa untuk itu. Batasi jaraknya {most}.
