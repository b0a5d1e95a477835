# A wall's own strength.

strength.title:
  en: Strength of the wall
  id: Kekuatan dinding
strength.code.sni-2847:
  en: Concrete is checked to SNI 2847:2019, whose formulas have not been checked against the printed standard.
  id: Beton diperiksa menurut SNI 2847:2019, yang rumusnya belum dicocokkan dengan naskah standar.
strength.code.aci-318-19:
  en: >-
    Concrete is checked to ACI 318-19. Its formulas for shear, least steel and plain concrete are second-hand, and the
    limit of ductility is unconfirmed.
  id: >-
    Beton diperiksa menurut ACI 318-19. Rumus geser, tulangan minimum dan beton polos berasal dari sumber sekunder, dan
    batas daktilitas belum dipastikan.
strength.code.en1992:
  en: Concrete is checked to EN 1992-1-1, whose formulas have not been checked against the printed standard.
  id: Beton diperiksa menurut EN 1992-1-1, yang rumusnya belum dicocokkan dengan naskah standar.
strength.code.masonry:
  en: Masonry is held to its allowable stresses.
  id: Pasangan diperiksa terhadap tegangan izinnya.
strength.factors:
  en: >-
    The load factors are {dead} on the wall, {soil} on the weight of soil, {earth} on thrust and water, and {live} on
    variable loads; what an earthquake adds takes 1.
  id: >-
    Faktor bebannya {dead} untuk dinding, {soil} untuk berat tanah, {earth} untuk tekanan tanah dan air, serta {live}
    untuk beban hidup; tambahan akibat gempa berfaktor 1.
strength.combinations:
  en: Each combination gives the load factors, with weights at 1 and at $gamma_G$.
  id: Faktor beban mengikuti setiap kombinasi, dengan berat dikalikan 1 dan $gamma_G$.
strength.no_reaction:
  en: The heel carries the weights on it, with no help from the ground.
  id: Tumit memikul berat di atasnya, tanpa bantuan reaksi tanah.
strength.figure:
  en: The main bars. Distribution bars, laps and bends are not shown.
  id: Tulangan utama. Tulangan bagi, sambungan lewatan dan bengkokan tidak digambar.
strength.required:
  en: Needed
  id: Perlu
strength.least:
  en: Least
  id: Minimum
strength.provided:
  en: Provided
  id: Terpasang
strength.arm:
  en: Arm
  id: Lengan
strength.weighing:
  en: With {dead} on the wall and {soil} on the soil.
  id: Dengan faktor {dead} untuk dinding dan {soil} untuk tanah.
strength.loaded:
  en: Variable loads weigh on it.
  id: Beban hidup ikut membebani.
strength.unloaded:
  en: Variable loads do not weigh on it.
  id: Beban hidup tidak ikut membebani.
strength.base:
  en: >-
    The factored resultant is $N$ = {normal} at $e$ = {eccentricity}, which gives {toe} at the toe and {heel} at the
    heel.
  id: >-
    Resultan terfaktor $N$ = {normal} dengan $e$ = {eccentricity}, sehingga tekanannya {toe} di kaki dan {heel} di
    tumit.
strength.where.stem:
  en: The factored level forces on the upright plane from the stem's rear foot, about that foot.
  id: Gaya mendatar terfaktor pada bidang tegak dari pangkal belakang badan dinding, terhadap pangkal itu.
strength.where.toe:
  en: The moment is at the stem's face, and the shear at $d$ from it.
  id: Momen dihitung di muka badan dinding, dan geser sejauh $d$ darinya.
strength.where.heel:
  en: Both are at the stem's back.
  id: Keduanya dihitung di punggung badan dinding.
strength.where.key:
  en: Its whole passive force, factored, about the underside of the base.
  id: Seluruh gaya pasifnya, terfaktor, terhadap sisi bawah dasar.
member.stem:
  en: Stem
  id: Badan dinding
member.toe:
  en: Toe
  id: Kaki
member.heel:
  en: Heel
  id: Tumit
member.key:
  en: Shear key
  id: Kunci geser
member.slab:
  en: Weight of the slab
  id: Berat pelat
member.soil:
  en: Soil over the heel
  id: Tanah di atas tumit
member.passive:
  en: Passive force
  id: Gaya pasif
check.member:
  en: "{part}: {mode}"
  id: "{part}: {mode}"
concrete.depth:
  en: Effective depth
  id: Tinggi efektif
concrete.steel:
  en: Steel
  id: Luas tulangan
concrete.block:
  en: Stress block
  id: Blok tegangan
concrete.bending:
  en: Bending
  id: Lentur
concrete.shear:
  en: Shear
  id: Geser
concrete.ratio:
  en: Share of steel
  id: Rasio tulangan
concrete.size:
  en: Size effect
  id: Pengaruh ukuran
concrete.shear_stress:
  en: Shear strength
  id: Kuat geser
concrete.least_steel:
  en: Least steel
  id: Tulangan minimum
concrete.ductility:
  en: Depth of neutral axis
  id: Tinggi garis netral
concrete.reversed:
  en: Reversed moment, without bars
  id: Momen balik, tanpa tulangan
concrete.symbols:
  en: >-
    $h$ is the thickness and $c$ the cover; bars of diameter $d_b$ and area $A_b$ are $s$ apart. Each capacity is held
    to its factored force. MPa and mm stand for those units. No axial load is counted.
  id: >-
    $h$ adalah tebal dan $c$ selimut beton; tulangan berdiameter $d_b$ dan luas $A_b$ dipasang berjarak $s$. Setiap
    kapasitas dibandingkan dengan gaya terfaktornya. MPa dan mm mewakili satuan itu. Gaya aksial tidak diperhitungkan.
plain.allowed:
  en: Design strengths
  id: Kuat rencana
plain.compression:
  en: Compression in the wall
  id: Tegangan tekan dinding
plain.tension:
  en: Tension in the wall
  id: Tegangan tarik dinding
plain.shear:
  en: Shear in the wall
  id: Tegangan geser dinding
plain.at:
  en: "{stress}, at {level}"
  id: "{stress}, pada {level}"
plain.symbols:
  en: >-
    The part above each level $y$ is a wall of its own, on a width $b$. $N$, $T$ and $M$, about the middle, are those of
    the greatest tension; each stress is its own greatest.
  id: >-
    Bagian di atas setiap ketinggian $y$ ditinjau sebagai dinding tersendiri selebar $b$. $N$, $T$ dan $M$, terhadap
    tengahnya, adalah gaya saat tarik terbesar; setiap tegangan adalah nilai terbesarnya sendiri.
wall.key_passive:
  en: Passive pressure on the key
  id: Tekanan pasif pada kunci geser
wall.key_symbols:
  en: >-
    $P_k$ is the passive force on the key, which fades where the ground falls, and $eta_k$ the share of it that counts.
  id: >-
    $P_k$ adalah gaya pasif pada kunci geser, yang berkurang bila muka tanah menurun, dan $eta_k$ bagian yang
    diperhitungkan.
inputs.key:
  en: "{width} wide and {depth} deep, {at} from the toe"
  id: lebar {width} dan dalam {depth}, {at} dari kaki
inputs.concrete:
  en: $f'_c$ = {strength}.
  id: $f'_c$ = {strength}.
inputs.masonry:
  en: "Allowable: {compression} in compression, {tension} in tension, {shear} in shear."
  id: "Tegangan izin: tekan {compression}, tarik {tension}, geser {shear}."
basis.not_checked.strength:
  en: Nor are the wall's drainage, and the anchorage, laps, distribution and crack control of any bars.
  id: Begitu pula drainase dinding, serta penyaluran, sambungan, tulangan bagi dan lebar retak.
warning.moment_reverses:
  en: "{part}: the moment also reverses, onto the face without main bars. That face is checked as plain concrete."
  id: "{part}: momen juga berbalik arah, ke sisi tanpa tulangan utama. Sisi itu diperiksa sebagai beton polos."
warning.long_ledge:
  en: A ledge of the wall is longer than it is thick, and its own bending is not checked.
  id: Ada tonjolan dinding yang lebih panjang daripada tebalnya, dan lenturnya tidak diperiksa.
refusal.split_section:
  en: The wall is in two parts at {level}, so its stresses cannot be found there. Draw it as one solid body.
  id: Dinding terbagi dua pada {level}, sehingga tegangannya tidak dapat dihitung. Gambarkan sebagai satu badan utuh.
warning.detailing:
  en: >-
    Some bars are over 450 mm apart, under 25 mm clear of each other, or under 40 mm of cover. Check them against the
    code's rules.
  id: >-
    Ada tulangan yang berjarak lebih dari 450 mm, berjarak bersih kurang dari 25 mm, atau berselimut kurang dari 40 mm.
    Periksa terhadap ketentuan peraturan.
