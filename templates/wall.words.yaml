# Retaining walls.

type.wall:
  en: Retaining wall
  id: Dinding penahan tanah
about.wall:
  en: External stability of the wall as a rigid body.
  id: Stabilitas eksternal dinding sebagai benda kaku.
check.overturning:
  en: Overturning
  id: Guling
check.sliding:
  en: Sliding
  id: Geser
check.eccentricity:
  en: Eccentricity, e / B
  id: Eksentrisitas, e / B
check.bearing:
  en: Bearing
  id: Daya dukung
check.joint_overturning:
  en: Overturning, joint {joint}
  id: Guling, sambungan {joint}
check.joint_sliding:
  en: Sliding, joint {joint}
  id: Geser, sambungan {joint}
check.any.joint_overturning:
  en: Overturning, worst joint
  id: Guling, sambungan terlemah
check.any.joint_sliding:
  en: Sliding, worst joint
  id: Geser, sambungan terlemah
wall.gravity:
  en: Gravity wall
  id: Dinding gravitasi
wall.cantilever:
  en: Cantilever wall
  id: Dinding kantilever
wall.gabion:
  en: Gabion wall
  id: Dinding bronjong
wall.block:
  en: Block wall
  id: Dinding blok
wall.porosity:
  en: "{share} % of it is voids"
  id: rongga {share} %
wall.courses:
  en: Courses, from the bottom
  id: Lapis, dari bawah
wall.setback:
  en: set back {length}
  id: offset {length}
wall.batter:
  en: Batter
  id: Kemiringan
wall.joints:
  en: Joints
  id: Sambungan
wall.outline:
  en: Corners from the toe ({unit})
  id: Koordinat penampang dari ujung kaki ({unit})
wall.figure:
  en: The wall.
  id: Dinding.
wall.figure_pressure:
  en: Pressures on the thrust plane.
  id: Diagram tekanan lateral.
wall.figure_body:
  en: The free body.
  id: Diagram benda bebas.
wall.several:
  en: The wall is calculated under each load case. Each check above is its own worst of them.
  id: Dinding dihitung pada setiap kondisi. Setiap pemeriksaan di atas adalah yang terburuk di antaranya.
wall.thrust:
  en: Earth and water pressure
  id: Tekanan tanah dan air
wall.forces:
  en: Forces and moments
  id: Gaya dan momen
wall.checks:
  en: Checks
  id: Pemeriksaan stabilitas
theory.rankine:
  en: Active pressure is Rankine's.
  id: Tekanan tanah aktif menurut Rankine.
theory.coulomb:
  en: Active pressure is Coulomb's.
  id: Tekanan tanah aktif menurut Coulomb.
theory.wedge:
  en: The active thrust is the greatest that any trial wedge from the heel needs.
  id: Gaya tekanan tanah aktif adalah yang terbesar dari semua baji coba melalui tumit.
theory.at_rest:
  en: The wall does not yield, so the pressure is that at rest.
  id: Dinding tidak bergerak, sehingga dipakai tekanan tanah diam.
wall.angles:
  en: >-
    The thrust plane rises $H_p$ = {height} from the heel, at $theta$ = {theta} to the vertical. The ground behind it
    slopes at $beta$ = {beta}, the friction on it is $delta$ = {delta}, and the thrust dips at $delta + theta$ = {dip}.
  id: >-
    Bidang kerja tekanan tanah setinggi $H_p$ = {height} dari tumit, dengan $theta$ = {theta} terhadap vertikal. Muka
    tanah di belakangnya miring $beta$ = {beta}, sudut gesek padanya $delta$ = {delta}, dan resultan tekanan tanah
    miring $delta + theta$ = {dip}.
wall.design_values:
  en: >-
    Strengths are design values: $tan phi.alt$ is divided by {friction} and $c'$ by {cohesion}. Variable loads are
    multiplied by {loads}. Thrust and water then enter the table of forces times $gamma_G$ = {factor}.
  id: >-
    Kuat geser memakai nilai desain: $tan phi.alt$ dibagi {friction} dan $c'$ dibagi {cohesion}. Beban hidup dikalikan
    {loads}. Gaya tekanan tanah dan air kemudian masuk ke tabel gaya setelah dikalikan $gamma_G$ = {factor}.
wall.coefficient:
  en: Coefficient at the heel
  id: Koefisien di tumit
wall.diagram_note:
  en: >-
    $z$ is the depth below the plane's top, $sigma'_v$ the effective weight of soil above, and $h$ the height over the
    heel. In all, $P_a$ = {force} acts {height} over the heel.
  id: >-
    $z$ adalah kedalaman dari puncak bidang kerja tekanan tanah, $sigma'_v$ berat efektif tanah di atasnya, dan $h$
    tinggi dari tumit. Seluruhnya, $P_a$ = {force} bekerja {height} di atas tumit.
wall.tension:
  en: The top {depth} is in tension and carries none.
  id: Bagian atas sedalam {depth} mengalami tarik dan tidak menekan.
wall.wedge:
  en: Static wedge, $a$ = {angle}
  id: Baji statis, $a$ = {angle}
wall.wedge_shaken:
  en: Shaken wedge, $a$ = {angle}
  id: Baji saat gempa, $a$ = {angle}
wall.wedge_part:
  en: Wedge's part with $phi.alt$ = {angle}
  id: Bagian baji dengan $phi.alt$ = {angle}
wall.wedge_height:
  en: From its growth with depth, the thrust acts {height} over the heel.
  id: Dari pertambahannya terhadap kedalaman, resultan tekanan tanah bekerja {height} di atas tumit.
wall.seismic_note:
  en: The earthquake's increment acts at {share} of the plane's height, with
  id: Tambahan akibat gempa bekerja pada {share} tinggi bidang kerja tekanan tanah, dengan
wall.water_symbols:
  en: $h_t$ and $h_h$ are the heights of water over the toe and the heel. Uplift is linear between them.
  id: $h_t$ dan $h_h$ adalah tinggi air di atas kaki dan tumit. Gaya angkat linear di antara keduanya.
wall.force:
  en: Force
  id: Gaya
force.wall:
  en: Weight of the wall
  id: Berat dinding
force.soil:
  en: Soil between wall and thrust plane
  id: Tanah antara dinding dan bidang kerja tekanan tanah
force.displaced:
  en: Soil that the wall displaces behind the plane
  id: Tanah yang digantikan dinding di belakang bidang kerja tekanan tanah
force.load:
  en: Load {name}
  id: Beban {name}
force.push:
  en: Push of {name}
  id: Dorongan {name}
force.earth:
  en: Earth thrust
  id: Tekanan tanah
force.seismic:
  en: Earthquake increment
  id: Tambahan akibat gempa
force.local:
  en: Thrust from {name}
  id: Tekanan akibat {name}
force.water_behind:
  en: Water behind
  id: Air di belakang
force.water_front:
  en: Water in front
  id: Air di depan
force.water_on_toe:
  en: Water over the toe
  id: Air di atas kaki
force.water_in_voids:
  en: Water in the voids
  id: Air dalam rongga
force.water_on_top:
  en: Water over the top
  id: Air di atas puncak
force.uplift:
  en: Uplift
  id: Gaya angkat
force.anchor:
  en: Anchor {name}
  id: Angkur {name}
wall.force_symbols:
  en: $V$ is downward and $H$ outward; a weight's $H$ is its inertia. $x$ and $y$ run from the toe O, into the ground
    and up. $M_R$ resists overturning about O and $M_D$ drives it. Soil over the toe is not counted on.
  id: $V$ ke bawah dan $H$ ke luar; $H$ suatu berat adalah inersianya. $x$ dan $y$ diukur dari kaki O, ke arah tanah dan
    ke atas. $M_R$ menahan guling terhadap O dan $M_D$ mendorongnya. Tanah di atas kaki tidak diandalkan.
wall.net:
  en: The moment of the thrust's vertical part is taken off $M_D$.
  id: Momen komponen vertikal tekanan tanah dikurangkan dari $M_D$.
wall.variable:
  en: Weights in brackets may be absent and are left out of the sums; bearing is tried with them too.
  id: Berat dalam kurung mungkin tidak ada dan tidak dijumlahkan; daya dukung juga dicoba dengannya.
wall.normal:
  en: Normal to the base
  id: Tegak lurus dasar
wall.along_base:
  en: Along the base
  id: Sejajar dasar
wall.eccentricity:
  en: Eccentricity
  id: Eksentrisitas
wall.contact:
  en: Length in contact
  id: Panjang kontak
wall.passive:
  en: Passive coefficient
  id: Koefisien pasif
wall.base_friction_ratio:
  en: "The base friction $delta_b$ is {ratio} of the foundation's $phi.alt$: {angle}."
  id: "Sudut gesek dasar $delta_b$ adalah {ratio} kali $phi.alt$ tanah fondasi: {angle}."
wall.base_friction_given:
  en: "The base friction is given: $delta_b$ = {angle}."
  id: "Sudut gesek dasar ditetapkan: $delta_b$ = {angle}."
wall.no_passive:
  en: No passive resistance is counted.
  id: Tahanan pasif tidak diperhitungkan.
wall.check_symbols:
  en: $B$ is the base's width, $e$ is positive towards the toe, and $delta_b$ is the friction under the base.
  id: $B$ adalah lebar dasar, $e$ positif ke arah kaki, dan $delta_b$ sudut gesek di bawah dasar.
wall.adhesion_symbol:
  en: $c_a$ is its adhesion.
  id: $c_a$ adalah adhesinya.
wall.overturning:
  en: overturning
  id: guling
wall.sliding:
  en: sliding
  id: geser
bearing.vesic:
  en: Bearing, after Vesić
  id: Daya dukung, menurut Vesić
bearing.meyerhof:
  en: Bearing, after Meyerhof
  id: Daya dukung, menurut Meyerhof
bearing.hansen:
  en: Bearing, after Brinch Hansen
  id: Daya dukung, menurut Brinch Hansen
bearing.en1997:
  en: Bearing, after EN 1997-1
  id: Daya dukung, menurut EN 1997-1
bearing.allowable:
  en: Bearing, against the given allowable pressure $q_a$
  id: Daya dukung, terhadap tekanan izin $q_a$ yang ditetapkan
bearing.heavier:
  en: "It is worse with the weights in brackets: $N$ = {normal}, $T$ = {shear} and $e$ = {eccentricity}."
  id: "Lebih buruk dengan berat dalam kurung: $N$ = {normal}, $T$ = {shear} dan $e$ = {eccentricity}."
bearing.factored:
  en: "It is worse with every weight, variable ones too, times {factor}: $N$ = {normal}, $T$ = {shear} and $e$ =
    {eccentricity}."
  id: "Lebih kritis dengan semua berat, termasuk beban hidup, dikalikan {factor}: $N$ = {normal}, $T$ = {shear} dan $e$
    = {eccentricity}."
bearing.soil:
  en: The soil that governs is {name}, with $c$ = {cohesion}, $phi.alt$ = {angle} and an effective $gamma$ = {weight}.
    The effective stress in front at the toe's level is $q'$ = {overburden}.
  id: Tanah yang menentukan adalah {name}, dengan $c$ = {cohesion}, $phi.alt$ = {angle} dan $gamma$ efektif = {weight}.
    Tegangan efektif di depan pada elevasi kaki adalah $q'$ = {overburden}.
bearing.fall:
  en: The ground falls at $f$ = {angle} in front.
  id: Muka tanah di depan menurun $f$ = {angle}.
bearing.width:
  en: Effective width
  id: Lebar efektif
bearing.ultimate:
  en: Ultimate bearing pressure
  id: Daya dukung ultimit
bearing.symbols:
  en: The $i$ factors allow for the load's inclination. There are no depth or shape factors.
  id: Faktor $i$ memperhitungkan kemiringan beban. Faktor kedalaman dan bentuk tidak dipakai.
bearing.symbols.tilt:
  en: The $t$ factors allow for the base's tilt $b$ and the ground's fall $f$, in radians.
  id: Faktor $t$ memperhitungkan kemiringan dasar $b$ dan turunnya muka tanah $f$, dalam radian.
legend.thrust_plane:
  en: Thrust plane
  id: Bidang kerja tekanan tanah
legend.wedge:
  en: Critical wedge
  id: Baji kritis
legend.earth_pressure:
  en: Earth
  id: Tanah
legend.water_pressure:
  en: Water
  id: Air
legend.base_pressure:
  en: Base pressure
  id: Tekanan dasar
axis.pressure:
  en: Pressure
  id: Tekanan
axis.over_heel:
  en: Height over the heel
  id: Tinggi dari tumit
warning.point_close:
  en: >-
    The point load {name} is so near the thrust plane that its elastic stress is far too high. Give it as a strip or a
    line.
  id: >-
    Beban terpusat {name} sangat dekat dengan bidang kerja tekanan tanah sehingga tegangan elastisnya terlalu besar.
    Berikan sebagai beban terbagi rata atau beban garis.
warning.wall_suction:
  en: Suction does not enter the wall's checks.
  id: Isapan tidak diperhitungkan dalam pemeriksaan dinding.
warning.wall_friction_unused:
  en: "The wall friction is not used: this earth pressure acts parallel to the ground."
  id: "Gesekan dinding tidak dipakai: tekanan tanah ini bekerja sejajar muka tanah."
warning.passive_dropped:
  en: "No passive force is counted: there is an earthquake, or the ground in front falls or does not cover the toe."
  id: "Gaya pasif tidak diperhitungkan: ada gempa, atau muka tanah di depan menurun atau tidak menutupi kaki dinding."
warning.resultant_outside:
  en: "The resultant lies outside the base, or the wall floats: it cannot stand."
  id: "Resultan berada di luar dasar, atau dinding terangkat: dinding tidak dapat berdiri."
warning.point_on_wall:
  en: A point load without a spread stands on the wall. It is shared over a length equal to the base's width.
  id: Beban terpusat tanpa lebar sebaran berada di atas dinding. Beban itu disebar sepanjang lebar dasar.
warning.support_off_wall:
  en: "“{name}”: the wall's checks count only anchors with their heads on the wall, and leave these out."
  id: >-
    “{name}”: pemeriksaan dinding hanya memperhitungkan angkur yang kepalanya pada dinding, sehingga perkuatan ini
    diabaikan.
refusal.steep_backfill:
  en: "The ground behind the wall slopes at {beta}, steeper than its friction angle of {phi}, so this earth pressure has
    no solution. Flatten it, or give the bank's real height in `ground` and use `earth_pressure: wedge`."
  id: "Muka tanah di belakang dinding miring {beta}, lebih curam daripada sudut gesernya {phi}, sehingga tekanan tanah
    ini tidak memiliki solusi. Landaikan, atau berikan tinggi tebing sebenarnya dalam `ground` dan gunakan
    `earth_pressure: wedge`."
refusal.broken_ground:
  en: >-
    The ground is not straight for {reach} behind the thrust plane, as this earth pressure assumes. Use `earth_pressure:
    wedge`.
  id: >-
    Muka tanah tidak lurus sejauh {reach} di belakang bidang kerja tekanan tanah, seperti yang diandaikan tekanan tanah
    ini. Gunakan `earth_pressure: wedge`.
refusal.long_wedge:
  en: "The critical wedge is 20 wall heights long: the ground behind the wall slides by itself. Flatten it, or end its
    slope in `ground`, and check it with a `slope` analysis."
  id: "Baji kritis sepanjang 20 kali tinggi dinding: tanah di belakang dinding longsor dengan sendirinya. Landaikan,
    atau akhiri lerengnya dalam `ground`, dan periksa dengan analisis `slope`."
refusal.long_wedge_seismic:
  en: "The critical wedge is 20 wall heights long: in this earthquake the ground behind the wall slides by itself.
    Flatten it, or end its slope in `ground`, and check kh."
  id: "Baji kritis sepanjang 20 kali tinggi dinding: pada gempa ini tanah di belakang dinding longsor dengan sendirinya.
    Landaikan, atau akhiri lerengnya dalam `ground`, dan periksa kh."
refusal.wall_friction:
  en: The wall friction of {delta} is more than the soil's own {phi}. Lower `wall_friction`, or give it as a ratio.
  id: Sudut gesek dinding {delta} melebihi sudut geser tanah {phi}. Turunkan `wall_friction`, atau berikan sebagai
    rasio.
refusal.thrust_dip:
  en: >-
    Wall friction, the back's lean and the earthquake tilt the thrust by {dip}, and no wedge can balance it. Use `back:
    vertical`, or lower `wall_friction`.
  id: >-
    Gesekan dinding, kemiringan punggung dan gempa memiringkan resultan tekanan tanah {dip}, dan tidak ada baji yang
    dapat mengimbanginya. Gunakan `back: vertical`, atau turunkan `wall_friction`.
refusal.plane_cuts_wall:
  en: "A vertical plane from the heel cuts through the wall. Use `earth_pressure: coulomb` or `wedge` with `back:
    chord`."
  id: "Bidang vertikal dari tumit memotong dinding. Gunakan `earth_pressure: coulomb` atau `wedge` dengan `back:
    chord`."
refusal.rock_behind:
  en: >-
    {name} lies on the thrust plane and is impenetrable, so it has no earth pressure. Give it a strength, or put a
    region of backfill behind the wall.
  id: >-
    {name} berada pada bidang kerja tekanan tanah dan merupakan lapisan keras, sehingga tidak memiliki tekanan tanah.
    Berikan kuat gesernya, atau tempatkan zona tanah urug di belakang dinding.
refusal.rock_below:
  en: >-
    The wall stands on {name}, which is impenetrable and has no strength to calculate with. Give `base_friction` as an
    angle and `bearing: {allowable: q}`.
  id: >-
    Dinding berdiri di atas {name}, yang merupakan lapisan keras dan tidak memiliki kuat geser untuk dihitung. Berikan
    `base_friction` sebagai sudut dan `bearing: {allowable: q}`.
wall.pressure_at_heel:
  en: Pressure at the heel
  id: Tekanan di tumit
wall.pressure_at_toe:
  en: Passive pressure at the toe
  id: Tekanan pasif di kaki
wall.passive_counted:
  en: Passive force counted
  id: Gaya pasif yang diperhitungkan
wall.passive_symbol:
  en: $eta$ is the share of the passive force that is counted, for sliding only. It fades with any fall $f$ of the
    ground.
  id: $eta$ adalah bagian gaya pasif yang diperhitungkan, hanya untuk geser. Gaya ini berkurang bila tanah menurun
    sebesar $f$.
wall.tilt_symbol:
  en: The base tilts by $b$ = {angle}.
  id: Dasar dinding miring $b$ = {angle}.
wall.wedge_terms:
  en: >-
    $a$ is the plane's angle and $C$ the cohesion along it. $W_w$ and $W'_w$ are the wedge's total and buoyant weight
    with its loads.
  id: >-
    $a$ adalah sudut bidang dan $C$ kohesi sepanjang bidang itu. $W_w$ dan $W'_w$ adalah berat total dan berat efektif
    baji beserta bebannya.
wall.crack_push:
  en: Water stands {depth} deep in the tension crack, and $P_c$ is what that adds.
  id: Air setinggi {depth} mengisi retak tarik, dan $P_c$ adalah tambahan akibatnya.
wall.weight_symbols:
  en: $A$ is an area of the section, and $n$ the share of voids in it.
  id: $A$ adalah luas penampang, dan $n$ bagian rongganya.
wall.joints_about:
  en: >-
    The courses above each joint, from the lowest, are a wall of their own with weight $W$ and thrust $P$. The worst
    joints are worked under the table.
  id: >-
    Lapis-lapis di atas setiap sambungan, dari yang terbawah, ditinjau sebagai dinding tersendiri dengan berat $W$ dan
    gaya tekanan tanah $P$. Sambungan terlemah dihitung di bawah tabel.
bearing.factors:
  en: Bearing factors
  id: Faktor daya dukung
bearing.inclination:
  en: Inclination
  id: Kemiringan beban
wall.root:
  en: Coefficient's root
  id: Akar koefisien
wall.under_toe:
  en: Pressure under the toe
  id: Tekanan di bawah kaki
wall.under_heel:
  en: Pressure under the heel
  id: Tekanan di bawah tumit
wall.law:
  en: In each row $p = max (0; K (sigma'_v + q) - 2 c sqrt(K))$.
  id: Pada tiap baris $p = max (0; K (sigma'_v + q) - 2 c sqrt(K))$.
wall.law_cohesionless:
  en: In each row $p = K (sigma'_v + q)$.
  id: Pada tiap baris $p = K (sigma'_v + q)$.
wall.surcharge_value:
  en: $q$ = {pressure} is the endless surcharge times $cos theta cos beta slash cos (theta - beta)$.
  id: $q$ = {pressure} adalah beban terbagi rata tak hingga dikalikan $cos theta cos beta slash cos (theta - beta)$.
wall.area_symbol:
  en: $A$ is an area of the section.
  id: $A$ adalah luas pada penampang.
wall.contact_symbol:
  en: $B_c$ is the length in contact.
  id: $B_c$ adalah panjang bidang kontak.
misfit.ground:
  en: The ground behind the wall is broken or steeper than its friction angle, which no closed form allows for.
  id: Tanah di belakang dinding patah atau lebih curam dari sudut gesernya, yang tidak diperhitungkan oleh rumus
    tertutup.
misfit.soil:
  en: A wedge may reach {name}, which a closed form does not see from the thrust plane.
  id: Baji dapat mencapai {name}, yang tidak terlihat oleh rumus tertutup dari bidang kerja tekanan tanah.
misfit.water:
  en: The pore pressure behind the wall is higher than on the thrust plane, which a closed form does not see.
  id: >-
    Tekanan air pori di belakang dinding lebih tinggi daripada di bidang kerja tekanan tanah, yang tidak terlihat oleh
    rumus tertutup.
wall.worse_of_both:
  en: The closed form and the trial wedge were both calculated, and the worse counts.
  id: Rumus tertutup dan baji coba sama-sama dihitung, dan yang lebih buruk dipakai.
wall.hidden_friction:
  en: $K$ takes no more than that soil's $phi.alt$ = {angle}.
  id: $K$ memakai paling besar $phi.alt$ = {angle} dari tanah itu.
wall.rigid_increment:
  en: Earthquake increment on a rigid wall (Wood)
  id: Tambahan gempa pada dinding kaku (Wood)
wall.wedge_uplift:
  en: $U_w$ is the pore pressure on its base beyond that on the thrust plane at the same level.
  id: $U_w$ adalah tekanan air pori pada dasarnya di atas tekanan pada bidang kerja tekanan tanah di elevasi yang sama.
wall.excess_symbols:
  en: Rain or $r_u$ adds the pore pressures $u_t$ and $u_h$ there, and the force $P_u$ on the thrust plane.
  id: >-
    Hujan atau $r_u$ menambah tekanan air pori $u_t$ dan $u_h$ di sana, serta gaya $P_u$ pada bidang kerja tekanan
    tanah.
wall.westergaard:
  en: Free water of depth $h$ adds Westergaard's $P_d$ at 0.4 $h$ over its bed.
  id: Air bebas sedalam $h$ menambah $P_d$ menurut Westergaard pada 0,4 $h$ di atas dasarnya.
force.shaken_front:
  en: Shaken water in front
  id: Air terguncang di depan
force.shaken_behind:
  en: Shaken water behind
  id: Air terguncang di belakang
force.toe_soil:
  en: Soil over the toe
  id: Tanah di atas kaki
force.least:
  en: Up to a least pressure of {gradient}
  id: Hingga tekanan minimum {gradient}
wall.least_note:
  en: Pl raises the pressure of earth and water to the least one at every depth, but no higher than it would be without
    cohesion.
  id: Pl menaikkan tekanan tanah dan air hingga tekanan minimum di tiap kedalaman, tetapi tidak melebihi tekanan tanpa
    kohesi.
wall.anchor_holds:
  en: "{name}, $d$ = {distance} within the wedge at {angle}"
  id: "{name}, $d$ = {distance} di dalam baji {angle}"
wall.anchor_share:
  en: Share left by a wedge at {angle}
  id: Bagian yang tersisa oleh baji {angle}
wall.anchor_symbols:
  en: >-
    An anchor of length $L$ and spacing $s$ holds its usable force $T_u$ only by what lies behind the wedge of its bond
    $L_b$, at any given rate $r$. Where a flatter wedge leaves $T'_h$ of the anchors' level force $T_h$ and needs only
    $Delta P_h$ less thrust, the share $xi$ counts.
  id: >-
    Angkur dengan panjang $L$ dan spasi $s$ menahan gaya pakainya $T_u$ hanya dengan bagian panjang terjepit $L_b$ yang
    berada di belakang baji, dengan laju $r$ bila diberikan. Bila baji yang lebih landai menyisakan $T'_h$ dari gaya
    mendatar angkur $T_h$ dan gaya tekanan tanahnya hanya berkurang $Delta P_h$, yang diperhitungkan adalah bagian $xi$.
wall.passive_wedge:
  en: "The ground in front gives less: a wedge at $a$ = {angle}"
  id: "Tanah di depan memberi lebih sedikit: baji pada $a$ = {angle}"
wall.mixed_base:
  en: "The base stands on several soils: their friction is averaged by load, and their adhesion by length."
  id: "Dasar bertumpu pada beberapa tanah: geseknya dirata-ratakan menurut beban, dan adhesinya menurut panjang."
bearing.level:
  en: Weaker ground governs, $z$ = {depth} under the base. The load spreads down to it at 1 in 2, and $sigma'_z$ is the
    effective weight of the soil between.
  id: Tanah yang lebih lemah menentukan, $z$ = {depth} di bawah dasar. Beban menyebar ke sana dengan kemiringan 1
    banding 2, dan $sigma'_z$ adalah berat efektif tanah di antaranya.
bearing.spread:
  en: Width at that depth
  id: Lebar pada kedalaman itu
bearing.factors_of:
  en: Bearing factors of {name}, $c$ = {cohesion}
  id: Faktor daya dukung {name}, $c$ = {cohesion}
bearing.ultimate_of:
  en: Ultimate pressure on {name}
  id: Tekanan ultimit pada {name}
bearing.symbols.shares:
  en: Where soils share a level, $s_i$ is each one's share of the ground under the load and, at half weight, in front of
    it.
  id: Bila beberapa tanah berada pada satu elevasi, $s_i$ adalah bagian masing-masing dari tanah di bawah beban dan,
    dengan bobot setengah, di depannya.
check.retained:
  en: The ground around the wall stands
  id: Tanah di sekitar dinding tetap berdiri
warning.load_left_out:
  en: The variable load {name} helps, so it counts as 0.
  id: Beban variabel {name} menguntungkan, sehingga dihitung 0.
failure.undermined:
  en: There is no ground under part of the base, so its checks do not hold. Draw the ground up to the base, or lower the
    wall.
  id: Tidak ada tanah di bawah sebagian dasar, sehingga pemeriksaannya tidak berlaku. Gambarkan tanah hingga dasar, atau
    turunkan dinding.
wall.under_base:
  en: A plane {depth} under the base is weaker, with $phi.alt_z$ and $c_z$. $W_z$ is the effective weight of the soil
    above it, and $P_z$ Rankine's passive force on that soil less the active one.
  id: Bidang {depth} di bawah dasar lebih lemah, dengan $phi.alt_z$ dan $c_z$. $W_z$ adalah berat efektif tanah di
    atasnya, dan $P_z$ gaya pasif Rankine pada tanah itu dikurangi gaya aktifnya.
wall.by_wedge:
  en: by trial wedge
  id: dengan baji coba
wall.by_formula:
  en: by closed form
  id: dengan rumus tertutup
theory.given:
  en: >-
    The earth pressure is given, as a coefficient $K_k$ or a fluid's weight $gamma_f$. It acts level, takes nothing off
    for cohesion, and water adds to it.
  id: >-
    Tekanan tanah ditetapkan, sebagai koefisien $K_k$ atau berat isi fluida $gamma_f$. Tekanan ini mendatar, tidak
    dikurangi kohesi, dan ditambah tekanan air.
misfit.given:
  en: The given pressure may not cover this ground, which slopes or is weaker than it implies.
  id: Tekanan yang ditetapkan belum tentu mencakup tanah ini, yang miring atau lebih lemah daripada yang tersirat.
force.couple:
  en: Couple from {name}
  id: Kopel akibat {name}
wall.equivalent_angle:
  en: Angle that gives it
  id: Sudut geser yang setara
wall.seismic_angle:
  en: Earthquake's angle
  id: Sudut gempa
wall.kae_step:
  en: Mononobe–Okabe, for comparison
  id: Mononobe–Okabe, sebagai pembanding
bearing.weight:
  en: Effective weight; water is $d_w$ under the base's middle
  id: Berat isi efektif; air $d_w$ di bawah tengah dasar
shape.rectangle:
  en: rectangle
  id: persegi panjang
shape.triangle:
  en: triangle
  id: segitiga
shape.other:
  en: within
  id: di dalam
wall.part:
  en: Part
  id: Bagian
wall.part.soil:
  en: Soil
  id: Tanah
wall.parts:
  en: The parts of the weight.
  id: Bagian-bagian berat.
wall.wedge_loads:
  en: Loads on it
  id: Beban di atasnya
wall.wedge_lift:
  en: Less the water's lift
  id: Dikurangi gaya apung
wall.wedge_base:
  en: Base $l$ = {length}, $C = sum c l$ = {force}
  id: Dasar $l$ = {length}, $C = sum c l$ = {force}
wall.local_symbols:
  en: A load from $d_1$ to $d_2$ behind the plane adds $m$ times its elastic horizontal stress, summed down the plane.
  id: >-
    Beban sejauh $d_1$ sampai $d_2$ di belakang bidang itu menambah $m$ kali tegangan horizontal elastisnya, dijumlahkan
    sepanjang bidang.
wall.local_height:
  en: The thrust from {name} acts {height} over the heel.
  id: Gaya akibat {name} bekerja {height} di atas tumit.
wall.forces_in:
  en: Forces are in {unit}.
  id: Gaya dalam {unit}.
wall.joint_worked:
  en: The courses over joint {n}
  id: Lapis di atas sambungan {n}
wall.joint_on:
  en: The weakest joint's forces are worked on page
  id: Gaya pada sambungan terlemah dihitung pada halaman
wall.figure_wedge:
  en: Static thrust against the trial plane's angle.
  id: Gaya tekanan tanah statis terhadap sudut bidang coba.
walls.title:
  en: Wedges and joints
  id: Baji dan sambungan
wall.anchor_symbols_short:
  en: >-
    An anchor of length $L$ and spacing $s$ holds its usable force $T_u$ only by what lies behind the wedge of its bond
    $L_b$, at any given rate $r$.
  id: >-
    Angkur dengan panjang $L$ dan spasi $s$ menahan gaya pakainya $T_u$ hanya dengan bagian panjang terjepit $L_b$ yang
    berada di belakang baji, dengan laju $r$ bila diberikan.
