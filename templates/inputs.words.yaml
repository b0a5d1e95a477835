# The inputs.

kind:
  en: Type
  id: Jenis
inputs.source:
  en: Source and remarks
  id: Sumber dan keterangan
inputs.impenetrable:
  en: No slip surface enters it.
  id: Tidak ditembus bidang longsor.
inputs.gradient.level:
  en: $s_u$ changes by {gradient} below $y$ = {datum}.
  id: $s_u$ berubah {gradient} di bawah $y$ = {datum}.
inputs.gradient.ground:
  en: $s_u$ changes by {gradient} from the ground down.
  id: $s_u$ berubah {gradient} dari muka tanah ke bawah.
inputs.gradient.top:
  en: $s_u$ changes by {gradient} from the top of this soil down.
  id: $s_u$ berubah {gradient} dari puncak tanah ini ke bawah.
inputs.gradient.limit:
  en: It stops at {limit}.
  id: Perubahannya berhenti pada {limit}.
inputs.suction:
  en: Suction up to {limit} adds strength at $phi.alt^b$ = {angle}.
  id: Suction (isapan matrik) hingga {limit} menambah kuat geser dengan $phi.alt^b$ = {angle}.
inputs.wetted:
  en: "Wetted: $c'$ = {cohesion}, $phi.alt'$ = {angle}."
  id: "Saat basah: $c'$ = {cohesion}; $phi.alt'$ = {angle}."
inputs.wetted_undrained:
  en: "Wetted: $s_u$ = {strength}."
  id: "Saat basah: $s_u$ = {strength}."
inputs.infiltration:
  en: "Infiltration: $k$ = {conductivity}, $psi$ = {head}, $Delta theta$ = {deficit}."
  id: "Infiltrasi: $k$ = {conductivity}; $psi$ = {head}; $Delta theta$ = {deficit}."
inputs.symbols:
  en: $gamma$ is the unit weight above the water table and $gamma_"sat"$ below it.
  id: $gamma$ adalah berat isi di atas muka air tanah dan $gamma_"sat"$ di bawahnya.
inputs.symbols.drained:
  en: $c'$ and $phi.alt'$ are the effective cohesion and friction angle.
  id: $c'$ dan $phi.alt'$ adalah kohesi dan sudut geser dalam efektif.
inputs.symbols.undrained:
  en: $s_u$ is the undrained strength.
  id: $s_u$ adalah kuat geser tak terdrainase.
inputs.symbols.ru:
  en: $r_u$ is pore pressure over overburden.
  id: $r_u$ adalah tekanan air pori dibagi tegangan vertikal total.
inputs.converted:
  en: Values converted from other units
  id: Nilai yang dikonversi dari satuan lain
inputs.value:
  en: Value
  id: Nilai
inputs.as_typed:
  en: As given
  id: Seperti diberikan
inputs.as_used:
  en: As used
  id: Yang dipakai
inputs.figure:
  en: The section.
  id: Penampang.
inputs.figure_detail:
  en: The section near its face.
  id: Penampang di sekitar muka lereng.
inputs.lines:
  en: Lines of the section, as ($x$, $y$) in {unit}
  id: Garis penampang, sebagai ($x$; $y$) dalam {unit}
inputs.ground:
  en: Ground
  id: Muka tanah
inputs.endless:
  en: Level in front; rising at {angle} behind.
  id: Datar di depan; naik {angle} di belakang.
inputs.endless_level:
  en: Level beyond both ends.
  id: Datar di luar kedua ujung.
inputs.layer:
  en: Layer {n}
  id: Lapisan {n}
inputs.down_to:
  en: down to
  id: sampai
inputs.region:
  en: Region {n}
  id: Zona {n}
inputs.backfill:
  en: Backfill
  id: Tanah urug
inputs.backfill.where:
  en: behind the wall and above its heel
  id: di belakang dinding dan di atas tumitnya
inputs.piezometric:
  en: Pore pressure is $gamma_w$ times the depth below it.
  id: Tekanan air pori adalah $gamma_w$ dikali kedalaman di bawahnya.
inputs.phreatic:
  en: Pore pressure is $gamma_w$ times the depth below it, times cos² of its slope.
  id: Tekanan air pori adalah $gamma_w$ dikali kedalaman di bawahnya, dikali cos² kemiringannya.
inputs.ponding:
  en: Above the ground it is free water.
  id: Di atas muka tanah berupa genangan.
inputs.no_ponding:
  en: "No water stands on the ground: where this line is above it, the ground is the water table."
  id: "Tidak ada genangan: bila garis ini berada di atas muka tanah, muka tanah menjadi muka air tanah."
inputs.seismic:
  en: Pseudo-static, on the total weight, out of the slope.
  id: Pseudostatik, pada berat total, ke arah luar lereng.
inputs.rain_depth:
  en: "The ground is wetted to {depth}: saturated, with its wetted strength and no suction."
  id: "Tanah basah sedalam {depth}: jenuh, dengan kuat geser basah dan tanpa isapan."
inputs.rain_storm:
  en: "{intensity} for {duration} h. The wetted zone is saturated, with its wetted strength and no suction."
  id: "{intensity} selama {duration} jam. Zona basah menjadi jenuh, dengan kuat geser basah dan tanpa isapan."
inputs.perched:
  en: Water seeps parallel to the ground in it.
  id: Air merembes sejajar muka tanah di dalamnya.
inputs.crack:
  en: "{depth} deep."
  id: Sedalam {depth}.
inputs.crack_rankine:
  en: As deep as Rankine's tension zone in the soil at its top, $2 c slash (gamma sqrt(K_a))$.
  id: Sedalam zona tarik Rankine pada tanah di puncaknya, $2 c slash (gamma sqrt(K_a))$.
inputs.crack_water:
  en: Water fills {share} % of it.
  id: Terisi air {share} %.
load.size:
  en: Size
  id: Besar
load.position:
  en: Position
  id: Letak
load.action:
  en: Action
  id: Sifat
load.strip:
  en: strip
  id: terbagi rata
load.line:
  en: line
  id: garis
load.point:
  en: point
  id: terpusat
load.push:
  en: "{force} outward"
  id: "{force} ke luar"
load.spread:
  en: over {length}
  id: tersebar pada {length}
load.variable:
  en: variable
  id: hidup
load.permanent:
  en: permanent
  id: tetap
support.anchor:
  en: Anchor
  id: Angkur
support.nail:
  en: Nail
  id: Soil nail
support.geosynthetic:
  en: Geosynthetic
  id: Geosintetik
support.heads:
  en: Heads
  id: Kepala
support.inclination:
  en: Dip
  id: Sudut
support.length:
  en: Length
  id: Panjang
support.bond:
  en: Bond
  id: Terjepit
support.spacing:
  en: Spacing
  id: Jarak
support.tensile:
  en: Tensile
  id: Kuat tarik
support.pullout:
  en: Pullout
  id: Tahanan cabut
support.plate:
  en: Plate
  id: Pelat
support.active:
  en: active
  id: aktif
support.passive:
  en: passive
  id: pasif
support.tangent:
  en: along the slip surface
  id: searah bidang longsor
support.row:
  en: Row
  id: Baris
support.from_head:
  en: From head
  id: Dari kepala
support.note:
  en: Capacities are the allowable forces of one element; a dash does not limit. An active force is known, and a passive
    one is divided by $F$.
  id: Kapasitas adalah gaya izin satu elemen; tanda pisah berarti tidak membatasi. Gaya aktif dianggap diketahui, dan
    gaya pasif dibagi $F$.
inputs.faces:
  en: Faces
  id: Muka lereng
inputs.face:
  en: "{height} at {angle} ({run} H : 1 V), from {toe}"
  id: "{height}, {angle} ({run} H : 1 V), dari {toe}"
inputs.costed_length:
  en: Length costed
  id: Panjang yang dihitung biayanya
inputs.load_cases:
  en: Load cases
  id: Kondisi pembebanan
inputs.same_materials:
  en: The materials are those already listed.
  id: Materialnya sama dengan yang telah dicantumkan.
inputs.further_materials:
  en: "Beside the materials already listed:"
  id: "Selain material yang telah dicantumkan:"
inputs.pga:
  en: PGA is the peak acceleration of rock, in g, and $F_"PGA"$ the site's factor on it.
  id: PGA adalah percepatan puncak batuan dasar, dalam g, dan $F_"PGA"$ faktor situsnya.
inputs.kh_given:
  en: Set for this project.
  id: Ditetapkan untuk proyek ini.
inputs.kh_source:
  en: "Source: {source}."
  id: "Sumber: {source}."
load.height:
  en: "{height} over the ground"
  id: "{height} di atas muka tanah"
load.square:
  en: square to the ground
  id: tegak lurus muka tanah
inputs.overlaid:
  en: changed for this section
  id: diubah untuk penampang ini
