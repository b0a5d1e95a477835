# Sheet piles and soldier piles.

wall.embedded:
  en: Embedded wall
  id: Turap
about.embedded:
  en: Embedment, anchor forces and bending of a wall that is held by the ground in front of it.
  id: Kedalaman pancang, gaya angkur dan lentur dinding yang ditahan oleh tanah di depannya.
check.embedment:
  en: Embedment
  id: Kedalaman pancang
check.bending:
  en: Bending
  id: Lentur
check.anchor_force:
  en: Force in an anchor
  id: Gaya angkur
check.heave:
  en: Heave of the floor
  id: Penyembulan dasar galian (heave)
check.piping:
  en: Piping
  id: Piping
embedded.pressures:
  en: Pressures and embedment
  id: Tekanan dan kedalaman pancang
embedded.forces:
  en: Forces in the wall
  id: Gaya pada dinding
embedded.floor:
  en: The floor
  id: Dasar galian
embedded.for_anchors:
  en: without factors, for the anchors
  id: tanpa faktor, untuk angkur
embedded.diagram.classical:
  en: Active pressure runs down to the tip.
  id: Tekanan aktif bekerja sampai ujung bawah.
embedded.diagram.apparent:
  en: >-
    Above the floor the soil's pressure is an apparent trapezoid. $H_1$ runs from the top to the highest row, and $H_n$
    from the lowest to the floor; $P_a$ is the active force without cohesion or loads.
  id: >-
    Di atas dasar galian tekanan tanah berupa trapesium semu. $H_1$ diukur dari puncak ke baris tertinggi, dan $H_n$
    dari baris terendah ke dasar galian; $P_a$ adalah gaya aktif tanpa kohesi dan beban.
embedded.overdig:
  en: The floor is taken {depth} lower, for overdig.
  id: Dasar galian diambil {depth} lebih rendah, untuk kelebihan galian.
embedded.bank:
  en: The ground behind is taken to rise at {angle}.
  id: Tanah di belakang dianggap naik {angle}.
embedded.q:
  en: The stress behind includes a surcharge of {pressure}.
  id: Tegangan di belakang sudah memuat beban {pressure}.
embedded.seepage:
  en: >-
    Water loses its head evenly round the tip, at a gradient of {gradient}, which changes the effective stress on both
    faces.
  id: >-
    Tinggi tekan air hilang merata mengitari ujung bawah, dengan gradien {gradient}, yang mengubah tegangan efektif pada
    kedua sisi.
embedded.piles:
  en: Under the floor, pressure acts only on the share of the wall's length that is in brackets.
  id: Di bawah dasar galian, tekanan hanya bekerja pada bagian panjang dinding yang tertulis dalam kurung.
embedded.design_values:
  en: "Strengths are design values: $tan phi.alt$ and $c'$ are divided by {friction}, and $s_u$ by {undrained}."
  id: "Kuat geser memakai nilai desain: $tan phi.alt$ dan $c'$ dibagi {friction}, dan $s_u$ dibagi {undrained}."
embedded.ka:
  en: Active, over the floor
  id: Aktif, di atas dasar galian
embedded.kp:
  en: Passive, under the floor
  id: Pasif, di bawah dasar galian
embedded.apparent:
  en: Apparent pressure
  id: Tekanan semu
embedded.surcharge:
  en: Surcharge
  id: Beban permukaan
embedded.water:
  en: Net water
  id: Air, neto
embedded.shortfall:
  en: More that a trial wedge needs
  id: Tambahan menurut baji coba
embedded.curved:
  en: curved
  id: lengkung
embedded.symbols:
  en: >-
    $y$ is the height over the floor. A soil's level pressure is $p = K sigma'_v minus.plus 2 c sqrt(K)$, and never
    tension.
  id: >-
    $y$ adalah tinggi di atas dasar galian. Tekanan mendatar tanah adalah $p = K sigma'_v minus.plus 2 c sqrt(K)$, dan
    tidak pernah berupa tarik.
embedded.rule.0:
  en: Moments are about the point at the embedment over 1.2, $y$ = {level} (Caltrans, 7-5).
  id: Momen dihitung terhadap titik pada kedalaman pancang dibagi 1,2, yaitu $y$ = {level} (Caltrans, 7-5).
embedded.rule.1:
  en: Moments are about the anchors, at $y$ = {level} (Caltrans, 8-4).
  id: Momen dihitung terhadap angkur, pada $y$ = {level} (Caltrans, 8-4).
embedded.rule.2:
  en: >-
    $R$ is the share of the load that reaches the floor at $y$ = {level}, and $P_(a D)$ the active force under it (FHWA
    GEC 4).
  id: >-
    $R$ adalah bagian beban yang dipikul dasar galian pada $y$ = {level}, dan $P_(a D)$ gaya aktif di bawahnya (FHWA GEC
    4).
embedded.required:
  en: The required factor needs an embedment of {depth}.
  id: Faktor yang disyaratkan memerlukan kedalaman pancang {depth}.
embedded.never:
  en: No embedment up to five heights gives the required factor.
  id: Kedalaman pancang hingga lima kali tinggi tidak mencapai faktor yang disyaratkan.
embedded.limit:
  en: The factor is 1 at {depth}.
  id: Faktornya 1 pada {depth}.
embedded.figure:
  en: Pressures as built, and shear and moment per length of wall.
  id: Tekanan pada dinding terpasang, serta geser dan momen per satuan panjang dinding.
embedded.statics:
  en: Forces follow by statics, at the embedment whose factor is 1.
  id: Gaya dihitung secara statika, pada kedalaman pancang dengan faktor 1.
embedded.tributary:
  en: Each span's load is parted at its middle. The moment is the greater of the overhang's and a span's (FHWA GEC 4).
  id: >-
    Beban setiap bentang dibagi di tengahnya. Momennya adalah yang terbesar dari momen kantilever atas dan momen bentang
    (FHWA GEC 4).
embedded.hinge:
  en: The wall is hinged at the floor and at every row but the highest, a rule that is unconfirmed.
  id: >-
    Dinding dianggap bersendi di dasar galian dan pada setiap baris selain yang tertinggi; aturan ini belum dipastikan.
embedded.floor_share:
  en: The floor's share
  id: Bagian dasar galian
embedded.row_force:
  en: Left to the anchors
  id: Dipikul angkur
embedded.row:
  en: "{name}, row {row}"
  id: "{name}, baris {row}"
embedded.anchorage:
  en: Behind the wedge, at {distance}
  id: Di belakang baji, pada {distance}
embedded.above:
  en: "The pressures above $y$ = {level}, about that level:"
  id: "Tekanan di atas $y$ = {level}, terhadap ketinggian itu:"
embedded.moment_at:
  en: Moment at {level}
  id: Momen pada {level}
embedded.span:
  en: Worst span
  id: Bentang terberat
embedded.moment:
  en: Greatest moment
  id: Momen terbesar
embedded.no_balance:
  en: No embedment balances this wall, so it has no anchor force and no moment.
  id: Tidak ada kedalaman pancang yang menyetimbangkan dinding ini, sehingga gaya angkur dan momennya tidak ada.
embedded.gradient:
  en: Gradient
  id: Gradien
embedded.heave_symbols:
  en: >-
    $s_u$ is the mean under the floor, $B$ and $L$ are the excavation's sides, $p_w$ is water on the floor, and $S$ the
    shear on the block's side. The rule for $N_c$ is unconfirmed.
  id: >-
    $s_u$ adalah rata-rata di bawah dasar galian, $B$ dan $L$ sisi galian, $p_w$ air di atas dasar galian, dan $S$ geser
    pada sisi blok. Aturan untuk $N_c$ belum dipastikan.
embedded.piping_symbols:
  en: >-
    $Delta h$ is the difference of head, $D_w$ the wetted embedment, and $sigma'_D$ the buoyant stress at the tip in
    front. The rule is second-hand.
  id: >-
    $Delta h$ adalah beda tinggi tekan, $D_w$ kedalaman pancang yang terendam, dan $sigma'_D$ tegangan efektif di depan
    ujung bawah. Aturan ini dari sumber sekunder.
legend.active:
  en: Active
  id: Aktif
legend.passive:
  en: Passive
  id: Pasif
axis.shear:
  en: Shear
  id: Geser
axis.moment:
  en: Moment
  id: Momen
axis.moment_envelope:
  en: Moment, by span
  id: Momen, per bentang
axis.over_floor:
  en: Height over the floor
  id: Tinggi dari dasar galian
inputs.piles:
  en: "{width} wide, {spacing} apart"
  id: lebar {width}, berjarak {spacing}
anchor.of_wall:
  en: The design load is the greatest that the analysis “{of}” puts on these anchors.
  id: Beban rencana adalah yang terbesar dari analisis “{of}” pada angkur ini.
anchor.free_at_wall:
  en: >-
    The free length must be at least {least}, and in every row must pass the plane that rises from the floor at 45° +
    $phi.alt$ / 2 by {margin} (FHWA GEC 4, 5.3.2 and 5.3.4). That makes {required}.
  id: >-
    Panjang bebas paling sedikit {least}, dan pada setiap baris harus melewati bidang yang naik dari dasar galian dengan
    sudut 45° + $phi.alt$ / 2 sejauh {margin} (FHWA GEC 4, 5.3.2 dan 5.3.4). Hasilnya {required}.
basis.not_checked.embedded:
  en: Nor are the wall's deflection, axial load and shear, and its walings and lagging.
  id: Begitu pula lendutan, gaya aksial dan geser dinding, serta waling dan papan penahannya.
warning.embedded_scope:
  en: Only this stage of the excavation is checked; deflection, axial load, shear, walings and lagging are not.
  id: Hanya tahap galian ini yang diperiksa; lendutan, gaya aksial, geser, waling dan papan penahan tidak.
warning.deeper_clay:
  en: Undrained soil lies under the floor's own. Its heave is seen only by the overall stability.
  id: Ada tanah tak terdrainase di bawah tanah dasar galian. Penyembulannya hanya terlihat dalam stabilitas global.
refusal.rock_at_wall:
  en: "{name} lies against the wall and is impenetrable, so it has no earth pressure. Give it a strength."
  id: >-
    {name} menempel pada dinding dan merupakan lapisan keras, sehingga tidak memiliki tekanan tanah. Berikan kuat
    gesernya.
refusal.front_not_level:
  en: >-
    The ground in front of the wall is not level, as passive pressure assumes. Give `kp` for it if it is drained, or
    draw the floor at its lowest level.
  id: >-
    Tanah di depan dinding tidak datar, seperti yang diandaikan tekanan pasif. Berikan `kp` bila tanahnya terdrainase,
    atau gambarkan dasar galian pada elevasi terendahnya.
refusal.shaken_clay:
  en: >-
    Undrained soil has no earth pressure in an earthquake here. Give it effective strengths, or check it with a `slope`
    analysis.
  id: >-
    Tanah tak terdrainase tidak memiliki tekanan tanah gempa di sini. Berikan kuat geser efektifnya, atau periksa dengan
    analisis `slope`.
refusal.piles_in_water:
  en: >-
    Water stands higher behind the piles than in front, and would flow between them. Draw the table as it is lowered, or
    leave `piles` out.
  id: >-
    Air di belakang tiang lebih tinggi daripada di depan, dan akan mengalir di antaranya. Gambarkan muka air setelah
    diturunkan, atau hilangkan `piles`.
refusal.shaken_flow:
  en: >-
    The ground behind cannot stand by its friction in this earthquake, so it has no active pressure. Check kh, and the
    water and slope behind.
  id: >-
    Tanah di belakang tidak dapat berdiri dengan gesekannya pada gempa ini, sehingga tekanan aktifnya tidak ada. Periksa
    kh, serta air dan kemiringan di belakang.
refusal.sheet_friction:
  en: The wall friction is more than a soil's own. Lower `wall_friction`, or give it as a ratio.
  id: Gesekan dinding melebihi gesekan tanahnya. Turunkan `wall_friction`, atau berikan sebagai rasio.
refusal.no_apparent:
  en: >-
    There is no usual apparent pressure for soft clay, or for clay together with drained soil. Give `apparent_pressure`.
  id: >-
    Tidak ada tekanan semu yang lazim untuk lempung lunak, atau lempung bersama tanah terdrainase. Berikan
    `apparent_pressure`.
refusal.low_anchor:
  en: The anchors are so low that the wall would turn outward over them. Raise them, or add a row above.
  id: Angkur terlalu rendah sehingga dinding akan berputar ke luar di atasnya. Naikkan, atau tambah satu baris di atas.
refusal.post_on_sheet:
  en: >-
    The load {name} pushes above the ground, which an embedded wall's pressures cannot show. Leave out its `height`, and
    allow for its moment in the section.
  id: >-
    Beban {name} mendorong di atas muka tanah, yang tidak dapat diwakili tekanan pada turap. Hilangkan `height`, dan
    perhitungkan momennya pada penampang.
refusal.not_on_wall:
  en: Not every row of {name} has its head on the wall. Name the set that holds it.
  id: Tidak semua baris {name} berkepala pada dinding. Sebutkan kelompok angkur yang menahannya.
review.anchorage:
  en: Bond behind the wedge
  id: Jepitan di belakang baji
review.anchorage.why:
  en: Some bond lies in the active wedge, so only what lies behind it was counted. A strut may be accepted.
  id: >-
    Sebagian panjang terjepit berada dalam baji aktif, sehingga hanya bagian di belakangnya yang diperhitungkan. Strut
    dapat diterima.
review.head_loss:
  en: No loss of head
  id: Tanpa kehilangan tinggi tekan
review.head_loss.why:
  en: Water passes several soils on its way round the tip, so the full head was put on the wall.
  id: Air melewati beberapa tanah saat mengitari ujung bawah, sehingga tinggi tekan penuh dikenakan pada dinding.
review.classical:
  en: Active pressure
  id: Tekanan aktif
review.classical.why:
  en: The apparent pressure was given, so the soil's own active pressure was tried.
  id: Tekanan semu ditetapkan, sehingga tekanan aktif tanahnya sendiri dicoba.
embedded.deep_span:
  en: The lowest span is propped under the floor, where the net pressure ends.
  id: Bentang terbawah ditumpu di bawah dasar galian, tempat tekanan neto berakhir.
review.deep_span:
  en: Load under the floor
  id: Beban di bawah dasar galian
review.deep_span.why:
  en: The ground under the floor loads the wall before it holds it, so the lowest span was run down to where it does.
  id: >-
    Tanah di bawah dasar galian masih membebani dinding sebelum menahannya, sehingga bentang terbawah diteruskan sampai
    titik itu.
type.embedded:
  en: Embedded wall
  id: Dinding tertanam
