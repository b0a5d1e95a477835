# Bahasa Indonesia. `{nama}` diisi oleh program, dan teks di antara tanda dolar adalah rumus Typst.

# General
report.kind: Laporan perhitungan geoteknik
separator: "; "
list: "{first}, {next}"
with: dengan
hours: jam
page: Halaman
page.of: dari
page.short: Hal.
figure: Gambar
scale: "Skala 1 : {n}."
contents: Daftar isi
references: Daftar pustaka
ok: AMAN
not_ok: TIDAK AMAN
symbol.fs: FK
factor_of_safety: Faktor keamanan
pore_pressure: Tekanan air pori
analysis: Analisis
check: Pemeriksaan
result: Hasil
required: Syarat
utilisation: Utilisasi
verdict: Status
governs: menentukan
ultimate: Ultimit
allowable: Izin
combination: Kombinasi
warnings: Peringatan
no_result: Tidak ada hasil.
nothing_drives: tanpa pendorong
name: Nama
kind: Jenis
file: Berkas
source: Sumber
description: Uraian
material: Material
impenetrable: tak tertembus
removed: (dihapus)
more_points: … seluruhnya {count} titik; lengkapnya ada dalam kasus terlampir.
cost: Biaya
thousands: ribu
millions: juta
billions: miliar

# Title block and summary
project.client: Pemberi tugas
project.number: Nomor
project.location: Lokasi
project.revision: Revisi
project.date: Tanggal
project.prepared_by: Disusun
project.checked_by: Diperiksa
project.approved_by: Disetujui
project.signature: Tanda tangan
project.notes: Catatan
project.revisions: Riwayat revisi
project.by: Oleh
summary: Ringkasan
summary.passed: Semua pemeriksaan ({count}) memenuhi syarat.
summary.passed_one: Pemeriksaan memenuhi syarat.
summary.failed: "Pemeriksaan yang tidak memenuhi syarat: {failed} dari {count}."
summary.unsolved: Ada analisis yang tidak memberikan hasil.
summary.falls_unjudged: Ada faktor keamanan di bawah 1 pada analisis yang tidak diberi nilai syarat.
summary.see_warnings: Baca peringatan di bawah.
summary.points_short: "{short} dari {count} titik TIDAK AMAN"
summary.nothing_required: Tidak ada nilai syarat yang ditetapkan, sehingga hasil tidak diberi status.
summary.figure: "{title}."
summary.line: "{file}, baris {line}"
summary.confirm: Sebagian nilai syarat belum dicocokkan dengan naskah standar. Pastikan nilai yang ditandai dalam dasar perhitungan sebelum menandatangani.

# Basis
basis: Dasar perhitungan
standard: Standar
standard.none: Tidak ada
standard.sni-8460: SNI 8460:2017
standard.fhwa: FHWA, metode tegangan izin
standard.en1997-da1: EN 1997-1:2004, pendekatan desain 1
standard.en1997-da2: EN 1997-1:2004, pendekatan desain 2
standard.en1997-da3: EN 1997-1:2004, pendekatan desain 3
basis.standard: "Pemeriksaan mengikuti {standard}. Nilai syarat dan asalnya:"
basis.required: "Kasus ini tidak menyebut standar. Nilai syarat dan asalnya:"
basis.no_standard: Tidak ada syarat faktor keamanan dari standar yang diterapkan.
basis.table: Tabel
basis.status: Status verifikasi
basis.slope: Stabilitas lereng
basis.slope_seismic: Stabilitas lereng, gempa
basis.seismic: ", gempa"
basis.anchor.pullout: Cabut angkur
basis.anchor.tendon: Tendon angkur
basis.anchor.grout: Lekatan grout–tendon
basis.anchor.test: Beban uji terhadap beban rencana
basis.anchor.lock_off: Beban kunci terhadap beban rencana
basis.confirm: Insinyur penanda tangan diminta mencocokkan setiap angka bertanda “perlu dipastikan” dengan standar. Setiap angka dapat diganti di dalam kasus.
mark.case: Ditetapkan dalam kasus
mark.confirmed: Dicocokkan dengan salinan sumber
mark.second_hand: Dari sumber sekunder; perlu dipastikan
mark.memory: Dari ingatan, belum diverifikasi; perlu dipastikan
mark.project: Pilihan program ini
basis.partial_factors: Faktor parsial adalah nilai anjuran pada Tabel A.3, A.4, A.13 dan A.14, tanpa lampiran nasional, kecuali ditetapkan lain dalam kasus. Kuat geser dibagi lebih dahulu; beban hidup dikalikan $gamma_Q slash gamma_G$, lalu $gamma_G$ dikenakan pada efeknya. Cara penerapan ini adalah pilihan program ini.
basis.partial_symbols: $gamma_G$ dan $gamma_Q$ dikenakan pada beban tetap dan beban hidup; $gamma_(phi.alt')$, $gamma_(c')$ dan $gamma_(c u)$ pada kuat geser; $gamma_(R;h)$, $gamma_(R;v)$ dan $gamma_(R;e)$ pada tahanan geser, daya dukung dan tahanan lereng.
basis.units: Panjang dalam {length}, gaya dalam {force}, tegangan dalam {pressure}, berat isi dalam {weight}, dan sudut dalam derajat. Utilisasi adalah kebutuhan dibagi yang tersedia; di atas 1 berarti tidak aman. Tabel membulatkannya ke atas.
basis.axes: "$x$ ke kanan dan $y$ adalah elevasi. Penampang ditinjau dua dimensi: gaya dihitung per satuan panjang tegak lurus bidang gambar. Tekan bernilai positif."
basis.equilibrium: Lereng dihitung dengan kesetimbangan batas dan kuat geser Mohr–Coulomb. Satu faktor keamanan $F$ membagi kohesi dan gesekan di sepanjang bidang longsor.
basis.only_in: "{block}: hanya pada {titles}."
basis.absent: "Tidak ada dalam model: {list}."
basis.absent_from_base: "Tidak ada dalam kasus dasar: {list}."
absent.water: air tanah (dianalisis kering)
absent.rain: hujan
absent.loads: beban permukaan
absent.seismic: gempa
absent.tension_crack: retak tarik
absent.supports: angkur, paku tanah dan geosintetik
basis.not_checked: "Tidak diperiksa: penurunan dan deformasi lain, rembesan dan erosi, likuefaksi, surut cepat, penurunan kuat geser akibat regangan, serta pengaruh tiga dimensi."
basis.not_checked.wall: Begitu pula kekuatan struktur dinding, tulangan atau kawatnya, dan drainasenya.
basis.not_checked.overall: Demikian pula stabilitas global, yang memerlukan analisis lereng.
basis.not_checked.anchor: Begitu pula kepala angkur, rangkak, perlindungan korosi dan pengaruh kelompok angkur.
basis.cost_only: Laporan ini adalah perkiraan biaya dan tidak memuat pemeriksaan stabilitas.
block.water: Air tanah
block.rain: Hujan
block.loads: Beban
block.seismic: Gempa
block.tension_crack: Retak tarik
block.supports: Perkuatan

# Inputs
inputs: Data masukan
inputs.source: Sumber dan keterangan
inputs.impenetrable: Tidak ditembus bidang longsor.
inputs.gradient: $s_u$ bertambah {gradient} di bawah $y$ = {datum}.
inputs.suction: Isapan hingga {limit} menambah kuat geser dengan $phi.alt^b$ = {angle}.
inputs.wetted: "Saat basah: $c'$ = {cohesion}; $phi.alt'$ = {angle}."
inputs.wetted_undrained: "Saat basah: $s_u$ = {strength}."
inputs.infiltration: "Infiltrasi: $k$ = {conductivity}; $psi$ = {head}; $Delta theta$ = {deficit}."
inputs.symbols: $gamma$ adalah berat isi di atas muka air tanah dan $gamma_"sat"$ di bawahnya.
inputs.symbols.drained: $c'$ dan $phi.alt'$ adalah kohesi dan sudut geser dalam efektif.
inputs.symbols.undrained: $s_u$ adalah kuat geser tak terdrainase.
inputs.symbols.ru: $r_u$ adalah tekanan air pori dibagi tegangan vertikal total.
inputs.converted: Nilai yang dikonversi dari satuan lain
inputs.value: Nilai
inputs.as_typed: Nilai masukan
inputs.as_used: Yang dipakai
inputs.figure: Penampang.
inputs.figure_detail: Penampang di sekitar muka lereng.
inputs.lines: Garis penampang, sebagai ($x$; $y$) dalam {unit}
inputs.ground: Muka tanah
inputs.endless: Datar di depan; naik {angle} di belakang.
inputs.endless_level: Datar di luar kedua ujung.
inputs.layer: Lapisan {n}
inputs.down_to: sampai
inputs.region: Zona {n}
inputs.backfill: Timbunan
inputs.backfill.where: di belakang dinding dan di atas tumitnya
inputs.piezometric: Tekanan air pori adalah $gamma_w$ dikali kedalaman di bawahnya.
inputs.phreatic: Tekanan air pori adalah $gamma_w$ dikali kedalaman di bawahnya, dikali cos² kemiringannya.
inputs.ponding: Di atas muka tanah berupa genangan.
inputs.no_ponding: Tidak ada genangan di muka tanah.
inputs.seismic: Pseudostatik, pada berat total, ke arah luar lereng.
inputs.rain_depth: "Tanah basah sedalam {depth}: jenuh, dengan kuat geser basah dan tanpa isapan."
inputs.rain_storm: "{intensity} selama {duration} jam. Zona basah menjadi jenuh, dengan kuat geser basah dan tanpa isapan."
inputs.perched: Air merembes sejajar muka tanah di dalamnya.
inputs.crack: Sedalam {depth}.
inputs.crack_rankine: Sedalam zona tarik Rankine pada tanah di puncaknya, $2 c slash (gamma sqrt(K_a))$.
inputs.crack_water: Terisi air {share} %.
condition.drained: terdrainase
condition.undrained: tak terdrainase
kv.up: ke atas
kv.down: ke bawah
kv.both: ke atas dan ke bawah; yang terburuk menentukan
load.size: Besar
load.position: Letak
load.action: Sifat
load.strip: merata
load.line: garis
load.point: terpusat
load.push: "{force} ke luar"
load.spread: tersebar pada {length}
load.variable: hidup
load.permanent: tetap
support.anchor: Angkur
support.nail: Paku tanah
support.geosynthetic: Geosintetik
support.heads: Kepala
support.inclination: Sudut
support.length: Panjang
support.bond: Terikat
support.spacing: Jarak
support.tensile: Tarik
support.pullout: Cabut
support.plate: Pelat
support.active: aktif
support.passive: pasif
support.tangent: searah bidang longsor
support.row: Baris
support.from_head: Dari kepala
support.note: Kapasitas adalah gaya izin satu elemen; tanda pisah berarti tidak membatasi. Gaya aktif dianggap diketahui, dan gaya pasif dibagi $F$.
rain.green_ampt: Kedalaman basah pada {name}, menurut Green dan Ampt
rain.all_enters: Seluruh hujan meresap
rain.ponding: Saat tergenang, $t_p$ = {time} jam
rain.infiltrated: Resapan, secara iterasi
rain.depth: Kedalaman basah
rain.symbols: $i$ dan $t$ adalah intensitas dan durasi hujan, $k$ konduktivitas hidraulik, $psi$ tinggi isapan, dan $Delta theta$ defisit kadar air volumetrik.

# Chapters
type.slope: Stabilitas lereng
type.slice_table: Tabel irisan
type.infinite_slope: Lereng tak hingga
type.planar_wedge: Baji planar
type.stress: Tegangan
type.wall: Dinding penahan tanah
type.anchor: Angkur tanah
type.sweep: Studi parameter
type.design: Nilai rancangan
type.reliability: Keandalan
about.slope: Stabilitas lereng dengan metode irisan.
about.slice_table: Stabilitas bidang longsor yang irisannya diberikan dalam kasus.
about.infinite_slope: Longsoran lereng panjang pada bidang yang sejajar muka tanah.
about.planar_wedge: Longsoran baji pada bidang planar melalui kaki lereng, menurut Culmann.
about.stress: Tegangan akibat berat sendiri tanah, dan tambahan akibat beban menurut teori elastis.
about.wall: Stabilitas eksternal dinding sebagai benda kaku.
about.anchor: Kapasitas dan beban angkur tanah dengan grout.
about.sweep: Analisis “{of}”, dihitung ulang sepenuhnya pada setiap nilai.
about.design: Nilai yang membuat analisis “{of}” tepat mencapai sasarannya, pada sisi aman.
about.reliability: Analisis “{of}” dengan masukan yang tidak pasti.
chapter.changes: "Masukan yang diubah:"
chapter.combinations: Setiap kombinasi dihitung dengan nilai desain. Selanjutnya bab ini menyajikan {name}, yang menentukan.
check.slope: FK, {method}
check.slope_factored: Faktor kelebihan desain, {method}
check.no_value: tanpa hasil
over_design: Faktor kelebihan desain
check.overturning: Guling
check.sliding: Geser
check.eccentricity: Eksentrisitas, e / B
check.bearing: Daya dukung
check.joint_overturning: Guling, sambungan {joint}
check.joint_sliding: Geser, sambungan {joint}
check.anchor_load: Beban rencana
check.anchor_allowable: Beban izin
check.test_load: Beban uji
check.free_length: Panjang bebas
check.design: "{path} untuk FK {target}"
check.probability: Probabilitas keruntuhan
check.reliability_index: Indeks keandalan
check.any.fs: Faktor keamanan
check.any.value: Nilai yang diperoleh
check.any.joint_overturning: Guling, sambungan terlemah
check.any.joint_sliding: Geser, sambungan terlemah

# Slopes
method: Metode
method.balances: Kesetimbangan
method.failed: gagal
method.first: diperiksa
balance.moments: momen
balance.forces: gaya
balance.both: gaya dan momen
method.fellenius: Fellenius
method.bishop: Bishop disederhanakan
method.janbu: Janbu disederhanakan
method.janbu_corrected: Janbu terkoreksi
method.corps_1: Corps of Engineers 1
method.corps_2: Corps of Engineers 2
method.lowe_karafiath: Lowe–Karafiath
method.spencer: Spencer
method.morgenstern_price: Morgenstern–Price
method.janbu_generalized: Janbu umum
method.bishop_rigorous: Bishop lengkap
method.sarma: Sarma
assumes.fellenius: Gaya antaririsan diabaikan, dan momen setimbang terhadap pusat lingkaran.
assumes.bishop: Tidak ada gaya geser antaririsan. Setiap irisan setimbang secara vertikal, dan momen setimbang terhadap pusat lingkaran.
assumes.janbu: Tidak ada gaya geser antaririsan. Setiap irisan setimbang secara vertikal, dan seluruh massa secara horizontal.
assumes.janbu_corrected: Setiap irisan setimbang secara vertikal tanpa geser antaririsan, dan seluruh massa secara horizontal. Faktor $f_0$ lalu memperhitungkan geser tersebut.
assumes.corps_1: Gaya antaririsan sejajar tali busur dari titik keluar ke titik masuk. Setiap irisan setimbang dalam kedua arah.
assumes.corps_2: Gaya antaririsan sejajar muka tanah di atasnya. Setiap irisan setimbang dalam kedua arah.
assumes.lowe_karafiath: Gaya antaririsan miring sebesar rata-rata sudut muka tanah dan sudut dasar. Setiap irisan setimbang dalam kedua arah.
assumes.spencer: Gaya antaririsan saling sejajar, $X = lambda E$. $F$ dan $lambda$ adalah pasangan yang menyetimbangkan gaya dan momen.
assumes.morgenstern_price: Di antara irisan $X = lambda f(x) E$, dengan $f$ setengah sinus. $F$ dan $lambda$ adalah pasangan yang menyetimbangkan gaya dan momen.
assumes.morgenstern_price_constant: Di antara irisan $X = lambda f(x) E$, dengan $f$ = 1. $F$ dan $lambda$ adalah pasangan yang menyetimbangkan gaya dan momen.
assumes.janbu_generalized: Geser antaririsan dipilih agar garis tekan sedekat mungkin dengan sepertiga tinggi sisi irisan, dengan gaya dan momen setimbang.
assumes.bishop_rigorous: Persamaan Bishop menyertakan geser antaririsan, di sini setengah sinus yang besarnya menyetimbangkan gaya maupun momen.
assumes.sarma: Geser antaririsan adalah bagian $lambda$ dari kuat geser sisinya. $F$ adalah faktor saat percepatan yang meruntuhkan massa sama dengan percepatan dalam kasus.
mode.face: muka lereng
mode.toe: kaki lereng
mode.base: dasar
slope.figure_critical: Bidang longsor kritis dan irisannya.
slope.figure_given: Bidang longsor yang ditinjau dan irisannya.
slope.figure_thrust: Bidang longsor dan garis tekannya.
slope.figure_lambda: Faktor keamanan menurut gaya dan momen.
slope.figure_sides: Gaya antaririsan.
slope.critical: Bidang longsor kritis
slope.given: Bidang longsor
slope.centre: Pusat
slope.radius: Jari-jari
slope.entry: Titik masuk
slope.exit: Titik keluar
slope.mode: Jenis longsor
slope.mass: Massa longsor
slope.mass_size: "{weight}, tebal hingga {depth}"
slope.crack_water: Dorongan air di dalamnya
slope.type_back: "Jika diketik ke dalam analisis sebagai ganti pencarian, ini memberikan faktor keamanan yang sama:"
slope.own_surface: "Bidang longsor kritis metode ini, dari {tried} yang dicoba:"
slope.load_cases: "Yang terendah dari kondisi berikut menentukan:"
slope.load_case: "Kondisi:"
slope.equal_arc: "Bidang longsor dibagi menjadi {asked} bagian sama panjang, lalu dibagi lagi pada setiap perubahan muka tanah, lapisan, air dan beban: {count} irisan, dinomori dari titik keluar."
slope.equal_width: "Massa dibagi menjadi {asked} bagian sama lebar, lalu dibagi lagi pada setiap perubahan muka tanah, lapisan, air dan beban: {count} irisan, dinomori dari titik keluar."
slope.supports: Perkuatan yang memotong bidang longsor
slope.supports.note: "$T$ adalah gaya izin terkecil dibagi jarak: kuat tarik, lekatan di belakang bidang longsor, atau pelat beserta lekatan di depannya. $T_v$ komponen ke bawah dan $T_h$ komponen searah longsoran. Gaya aktif sudah termasuk dalam $V$, $H$ dan $M$ irisannya."
search: Pencarian bidang longsor
search.circular: Lingkaran dicoba pada kisi titik keluar, titik masuk dan kedalaman, juga menyinggung setiap batas lapisan, lalu setiap minimum lokal ditelusuri.
search.composite: Lingkaran dicoba pada kisi titik keluar, titik masuk dan kedalaman, baik utuh maupun menyusuri setiap batas lapisan, lalu setiap minimum lokal ditelusuri.
search.noncircular: Lingkaran terbaik dan baji blok pada setiap batas lapisan diubah titik demi titik menjadi bidang tanpa takikan, sudut tajam atau titik keluar yang curam.
search.ranges: Titik keluar berkisar pada $x$ = {exit_from} sampai {exit_to} {unit} dan titik masuk pada {entry_from} sampai {entry_to} {unit}, untuk massa setebal paling sedikit {depth}.
search.counts: Dari {tried} bidang yang dicoba, {valid} memberikan faktor keamanan.
search.rejected: "Ditolak:"
rejected.outside: di luar tanah atau batas pencarian
rejected.barrier: menembus lapisan tak tertembus
rejected.shape: tidak mungkin bergerak
rejected.undriven: tanpa gaya pendorong
rejected.punching: didorong gaya perkuatan sendiri, sebagai tumpuan di bawah kepalanya
rejected.no_strength: tanpa sisa kuat geser
rejected.m_alpha: dengan $m_alpha$ di bawah 0,2
rejected.no_balance: tanpa gaya antaririsan yang wajar
rejected.no_convergence: tidak konvergen
search.on_limit: "Minimum terletak pada batas:"
search.within: Minimum tidak terletak pada batas pencarian.
limit.exit: rentang titik keluar
limit.entry: rentang titik masuk
limit.min_depth: tebal minimum
limit.bottom: dasar keras
search.figure: Sebagian bidang yang dicoba, diwarnai menurut faktor keamanan.
search.lowest: Bidang-bidang dengan FK terkecil
slice.slice: Irisan
slice.number: No.
slice.soil: Tanah
slice.normal: Gaya normal
slice.resisting: Penahan
slice.driving: Pendorong
slice.example: Contoh, irisan {n}
slice.symbols: $b$ adalah lebar irisan dan $W$ beratnya. Dasarnya memiliki panjang $l$, sudut $alpha$ (positif bila berat mendorong), kuat geser $c$ dan $phi.alt$, serta gaya normal efektif $N'$.
slice.symbols.pore: $u$ adalah tekanan air pori padanya.
slice.symbols.suction: Di atas muka air tanah $c$ adalah $c' + s tan phi.alt^b$, dengan isapan $s$ sebesar $gamma_w$ kali tinggi di atas muka air, hingga batasnya; zona basah tidak memiliki isapan.
slice.symbols.known: $V$ (ke bawah) dan $H$ (searah longsoran) menjumlahkan berat, beban, gempa, air bebas dan perkuatan aktif.
slice.symbols.moment: $M$ adalah momen pendorongnya terhadap tengah dasar irisan.
slice.symbols.lever: $omega$ adalah lengan dasar irisan terhadap pusat dibagi jari-jari; nilainya 1 pada busur.
slice.symbols.passive: $P$ adalah tahanan perkuatan pasif, dijumlahkan seperti $D$, dan $P_v$ komponennya ke bawah.
slice.symbols.sides: $E$ dan $X$ adalah gaya normal dan geser total pada sisi hulu irisan, dan $Delta X$ adalah $X$ itu dikurangi $X$ sebelumnya. $R$ dan $D$ berarah horizontal, sehingga gaya antaririsan saling meniadakan dalam jumlahnya.
slice.uncorrected: Sebelum koreksi
slice.correction: Kedalaman $d$ = {depth} pada tali busur $L$ = {chord}
slice.iterations: $m_alpha$ bergantung pada faktor keamanan, sehingga dicari secara iterasi. Nilai coba berikutnya dipilih dengan metode Newton; tabel memuat yang terakhir.
slice.trial: $F$ coba
slice.gives: $F$ hasil
slice.force_residual: Sisa gaya antaririsan di titik masuk adalah {force} {unit}.
slice.moment_residual: Sisa momen adalah {moment} {unit}.
slice.critical_acceleration: Pada bidang ini percepatan kritis, yaitu saat $F$ bernilai 1, adalah $k_c$ = {value}.
infinite.figure: Lereng dan bidang longsornya.
infinite.wetted: Hujan membasahi tanah sedalam {depth}, sehingga bidang longsor memakai kuat geser basah.
infinite.overburden: Tegangan vertikal
infinite.normal: Tegangan normal
infinite.shear: Tegangan geser
infinite.symbols: $beta$ adalah kemiringan lereng dan $z$ kedalaman vertikal bidang longsor.
infinite.symbols.water: $z_s$ adalah bagiannya yang jenuh, dan $h_w$ tinggi air yang merembes di atas bidang.
infinite.symbols.suction: $c_s$ adalah isapan dikali $tan phi.alt^b$.
infinite.critical_depth: Kedalaman kritis, saat faktor keamanan turun menjadi 1, adalah {depth}.
infinite.no_critical_depth: "Tidak ada kedalaman kritis: faktor keamanan tetap di atas 1 pada kedalaman berapa pun."
infinite.every_depth: Faktor keamanan di bawah 1 bahkan pada bidang terdangkal.
infinite.stability_number: Angka stabilitas, yaitu kohesi yang diperlukan untuk faktor keamanan 1 dibagi $sigma_v$, adalah {value}.
planar.figure: Baji longsoran.
planar.given: Bidang longsor ditetapkan pada $theta$ = {angle}.
planar.found: Faktor keamanan terkecil terjadi pada bidang $theta$ = {angle}.
planar.critical_height: Tinggi kritis, saat faktor keamanan turun menjadi 1, adalah {height}.
planar.no_critical_height: Gesekan saja sudah menahan baji, sehingga tidak ada tinggi kritis.
planar.weight: Berat
planar.length: Panjang bidang
planar.normal: Gaya normal
stress.figure: Titik tinjauan.
stress.symbols: $s$ adalah jarak tegak lurus bidang gambar. $sigma_v$, $u$ dan $sigma'_v$ adalah tegangan total, tekanan air pori dan tegangan efektif akibat berat sendiri.
stress.symbols.added: Beban menambah $Delta sigma$ dalam arah vertikal, arah $x$ dan arah $s$, dengan rasio Poisson {poisson}.
stress.symbols.formulas: $Q$ dan $q$ adalah beban, $Q_h$ dorongannya, $z$ kedalaman titik di bawah beban, $d$ jaraknya searah dorongan, dan $R$ jaraknya dari beban. $xi$ adalah jarak horizontal ke tepi beban jalur dibagi $z$.
stress.effective: Tegangan efektif di P{n}
stress.from_load: Di P1, akibat {name}

# Walls
wall.gravity: Dinding gravitasi
wall.cantilever: Dinding kantilever
wall.gabion: Dinding bronjong
wall.block: Dinding blok
wall.porosity: rongga {share} %
wall.courses: Susunan, dari bawah
wall.setback: mundur {length}
wall.batter: Kemiringan
wall.joints: Sambungan
wall.outline: Titik sudut dari kaki ({unit})
wall.figure: Dinding.
wall.figure_pressure: Diagram tekanan lateral.
wall.figure_body: Diagram benda bebas.
wall.figure_wedge: Gaya tekan statis terhadap sudut bidang coba.
wall.several: Dinding dihitung pada setiap kondisi. Setiap pemeriksaan di atas adalah yang terburuk di antaranya.
wall.thrust: Tekanan tanah dan air
wall.forces: Gaya dan momen
wall.checks: Pemeriksaan stabilitas
theory.rankine: Tekanan tanah aktif menurut Rankine.
theory.coulomb: Tekanan tanah aktif menurut Coulomb.
theory.wedge: Gaya tekan aktif adalah yang terbesar dari semua baji coba melalui tumit.
theory.at_rest: Dinding tidak bergerak, sehingga dipakai tekanan tanah diam.
wall.angles: Bidang tekan setinggi {height} dari tumit, dengan $theta$ = {theta} terhadap vertikal. Muka tanah di belakangnya miring $beta$ = {beta}, sudut gesek padanya $delta$ = {delta}, dan gaya tekan miring $delta + theta$ = {dip}.
wall.design_values: "Kuat geser memakai nilai desain: $tan phi.alt$ dibagi {friction} dan $c'$ dibagi {cohesion}. Beban hidup dikalikan {loads}. Gaya tekan tanah dan air kemudian masuk ke tabel gaya setelah dikalikan $gamma_G$ = {factor}."
wall.coefficient: Koefisien di tumit
wall.diagram_note: $z$ adalah kedalaman dari puncak bidang tekan, $sigma'_v$ berat efektif tanah di atasnya, dan $h$ tinggi dari tumit. Seluruhnya, $P_a$ = {force} bekerja {height} di atas tumit.
wall.tension: Bagian atas sedalam {depth} mengalami tarik dan tidak menekan.
wall.wedge: Baji statis, $a$ = {angle}
wall.wedge_shaken: Baji saat gempa, $a$ = {angle}
wall.wedge_part: pada $phi.alt$ = {angle}
wall.wedge_symbols: $a$ adalah sudut bidang dan $l$ panjangnya. $W$ dan $W'$ adalah berat total dan berat terendam baji beserta bebannya, dijumlahkan per lapisan.
wall.wedge_height: Dari pertambahannya terhadap kedalaman, gaya tekan bekerja {height} di atas tumit.
wall.seismic_note: Tambahan akibat gempa bekerja pada {share} tinggi bidang tekan, dengan
wall.kae: Sebagai pembanding, $K_(a e)$ Mononobe–Okabe untuk tanah di tumit adalah {value}.
wall.local_loads: "Beban sejauh $x$ di belakang bidang tekan menambah {factor} kali tegangan horizontal elastisnya: $2 (Q z + Q_h x) x^2 slash (pi R^4)$ untuk beban garis, integralnya untuk beban merata, dan $3 Q x^2 z slash (2 pi R^5)$ untuk beban terpusat, dengan $R^2 = x^2 + z^2$."
wall.distance: Jarak $x$
wall.capped: dibatasi $K q H$
wall.water_symbols: $h_t$ dan $h_h$ adalah tinggi air di atas kaki dan tumit. Gaya angkat linear di antara keduanya.
wall.crack_water: Air setinggi {depth} mengisi retak tarik; dipakai tekanan yang lebih besar.
wall.force: Gaya
force.wall: Berat dinding
force.soil: Tanah antara dinding dan bidang tekan
force.displaced: Tanah yang digantikan dinding di belakang bidang tekan
force.load: Beban {name}
force.push: Dorongan {name}
force.earth: Tekanan tanah
force.seismic: Tambahan akibat gempa
force.local: Tekanan akibat {name}
force.water_behind: Air di belakang
force.water_front: Air di depan
force.water_on_toe: Air di atas kaki
force.water_in_voids: Air dalam rongga
force.water_on_top: Air di atas puncak
force.uplift: Gaya angkat
force.anchor: Angkur {name}
wall.force_symbols: $V$ ke bawah dan $H$ ke luar; $H$ suatu berat adalah gaya inersianya. $x$ dan $y$ diukur dari kaki O, ke arah tanah dan ke atas. $M_R$ menahan guling terhadap O dan $M_D$ mendorongnya. Tanah di atas kaki tidak diperhitungkan.
wall.net: Momen komponen vertikal tekanan tanah dikurangkan dari $M_D$.
wall.variable: Beban hidup, dalam kurung, bersifat menguntungkan dan tidak dijumlahkan; daya dukung juga dicoba dengan beban itu.
wall.on_base: Pada dasar
wall.normal: Tegak lurus dasar
wall.along_base: Sejajar dasar
wall.shear: Sejajar dasar, $b$ = {angle}
wall.eccentricity: Eksentrisitas
wall.contact: Panjang kontak
wall.pressures: Tekanan di kaki; tumit
wall.passive: Tekanan pasif
wall.passive_share: "Dari gaya pasif ultimit ini diperhitungkan {share} %, hanya untuk geser: $P_p$ = {force}."
wall.base_friction_ratio: "Sudut gesek dasar $delta_b$ adalah {ratio} kali $phi.alt$ tanah fondasi: {angle}."
wall.base_friction_given: Sudut gesek dasar $delta_b$ = {angle} berasal dari kasus.
wall.no_passive: Tahanan pasif tidak diperhitungkan.
wall.check_symbols: $B$ adalah lebar dasar, $e$ positif ke arah kaki, dan $delta_b$ sudut gesek di bawah dasar.
wall.adhesion_symbol: $c_a$ adalah adhesinya.
wall.joints_note: Susunan di atas setiap sambungan, dari yang terbawah, ditinjau sebagai dinding tersendiri dengan berat $W$ dan gaya tekan $P$. Guling adalah $M_R slash M_D$, dan geser adalah $(N tan phi.alt_j + c_j B_c) slash T$ dengan $phi.alt_j$ = {angle} dan $c_j$ = {cohesion} pada panjang kontak $B_c$.
wall.overturning: guling
wall.sliding: geser
bearing.vesic: Daya dukung, menurut Vesić
bearing.meyerhof: Daya dukung, menurut Meyerhof
bearing.hansen: Daya dukung, menurut Brinch Hansen
bearing.en1997: Daya dukung, menurut EN 1997-1
bearing.allowable: Daya dukung, terhadap tekanan izin $q_a$ dalam kasus
bearing.heavier: "Lebih kritis dengan beban hidup di atas dinding: $N$ = {normal}, $T$ = {shear} dan $e$ = {eccentricity}."
bearing.factored: "Lebih kritis dengan semua berat, termasuk beban hidup, dikalikan {factor}: $N$ = {normal}, $T$ = {shear} dan $e$ = {eccentricity}."
bearing.soil: Dasar bertumpu pada {name}, dengan $c$ = {cohesion}, $phi.alt$ = {angle} dan $gamma$ efektif = {weight}. Tegangan efektif di depan pada elevasi kaki adalah $q'$ = {overburden}.
bearing.fall: Muka tanah di depan menurun $f$ = {angle}.
bearing.width: Lebar efektif
bearing.ultimate: Daya dukung ultimit
bearing.symbols: Faktor $i$ memperhitungkan kemiringan beban. Faktor kedalaman dan bentuk tidak dipakai.
bearing.symbols.tilt: Faktor $t$ memperhitungkan kemiringan dasar $b$ dan turunnya muka tanah $f$, dalam radian.

# Anchors
anchor.figure: Angkur pada penampang.
anchor.capacity: Kapasitas satu angkur
bond.granular: Bagian terikat berada dalam tanah berbutir. Tegangan normal pada grout adalah $A$ kali tegangan vertikal efektif, dirata-ratakan sepanjang ikatan.
bond.clay: Bagian terikat berada dalam lempung. Adhesinya adalah $alpha$ kali kuat geser tak terdrainase, dirata-ratakan sepanjang ikatan.
bond.bond_stress: Kasus menetapkan tegangan lekat ultimit $tau$ antara grout dan tanah.
bond.transfer: Kasus menetapkan gaya ultimit $t$ yang disalurkan setiap satuan panjang ikatan.
anchor.weakest: Baris A{row} adalah yang terlemah.
anchor.shaft: Selimut, ultimit
anchor.end: Ujung, ultimit
anchor.tendon_ultimate: Tendon, ultimit
anchor.grout_ultimate: Grout, ultimit
anchor.symbols: $L$ adalah panjang terikat dan $D$ diameternya.
anchor.symbols.end: $d$ adalah diameter lubang sebelum ikatan; cincin di antara keduanya menumpu pada pangkal ikatan.
anchor.symbols.nq: $N_q$ menurut Berezantzev, dibagi $k$; nilainya pada 40° berasal dari ingatan dan perlu dipastikan bila $phi.alt'$ di atas 38°.
anchor.symbols.strand: Tendon terdiri atas $n$ strand, masing-masing dengan beban putus $T_b$.
anchor.symbols.bar: Tendon terdiri atas $n$ batang, masing-masing dengan beban putus $T_b$.
anchor.symbols.grout: $d_t$ adalah diameter satu buah, dan $tau_g$ lekatan ultimit grout padanya.
anchor.symbols.load: $T$ adalah beban rencana dan $T_a$ beban izin terkecil.
anchor.symbols.rows: $P$ adalah gaya yang diperlukan searah angkur per satuan panjang lereng, dan $s$ jaraknya.
anchor.count_note: Terpasang $n_r$ baris. Jumlah yang diperlukan hanya tepat pada bidang planar; pastikan dengan analisis rancangan jumlah baris.
anchor.mode: Ragam kegagalan
anchor.factor: Faktor
anchor.fs_at_load: FK pada beban rencana
anchor.pullout: Tercabut dari tanah
anchor.tendon: Tendon putus
anchor.grout: Tendon lolos dari grout
anchor.load: Beban
anchor.found: Tanpa angkur ini, analisis “{of}” memiliki faktor keamanan {before}. Analisis itu dihitung ulang pada {count} beban coba. Dengan {load} pada setiap angkur, faktornya mencapai {after}, untuk sasaran {target}.
anchor.not_found: Tanpa angkur ini, analisis “{of}” memiliki faktor keamanan {before}. Yang terbaik dari {count} beban coba memberikan {after}, kurang dari sasaran {target}.
anchor.force: Gaya yang diperlukan
anchor.rows_needed: Jumlah baris perlu
anchor.lock_off: Beban kunci
anchor.free_length: Panjang bebas paling sedikit {least}, dan pada setiap baris harus melewati bidang longsor kritis tanpa angkur sejauh {margin} (FHWA GEC 4, 5.3). Hasilnya {required}.
anchor.schedule: Daftar angkur
anchor.level: Elevasi
anchor.free: Bebas
anchor.to_surface: Jarak ke bidang
anchor.cover: Tebal penutup
anchor.pullout_ultimate: Cabut, ultimit
anchor.design: Beban rencana
anchor.test: Beban uji
anchor.lock: Beban kunci

# Studies, variants and costs
sweep.figure: Hasil pada setiap nilai.
sweep.figure_surfaces: Bidang longsor kritis menurut {paths}.
sweep.governs: Pemeriksaan penentu
sweep.cut_short: Ditampilkan {shown} titik pertama dari {count}. Berkas CSV dan hasil terlampir memuat semuanya.
design.range: "{path} dihitung pada {count} nilai dari {low} sampai {high}."
design.at_least: Nilai terkecil yang mencapai sasaran {target} adalah {value}, dengan faktor keamanan {fs}.
design.at_most: Nilai terbesar yang mencapai sasaran {target} adalah {value}, dengan faktor keamanan {fs}.
design.figure: Faktor keamanan pada setiap nilai yang dicoba.
reliability.monte_carlo: Diambil {samples} sampel Monte Carlo, dengan seed {seed}.
reliability.hypercube: Diambil {samples} sampel Latin hypercube, dengan seed {seed}.
reliability.searched: Bidang longsor kritis dicari pada setiap sampel.
reliability.fixed: Setiap sampel dihitung pada satu bidang longsor dari nilai rata-rata; pencarian per sampel hanya dapat memperbesar probabilitasnya.
reliability.variable: Variabel
reliability.distribution: Distribusi
reliability.sd: Simpangan baku
reliability.bounded: Sampel dibatasi
reliability.correlation: Korelasi dengan FK
reliability.correlated: "{a} dan {b} berkorelasi {value}."
reliability.matters_most: Masukan yang paling berpengaruh adalah {path}.
reliability.figure: Faktor keamanan sampel, dari {least} sampai {greatest}.
reliability.interval: "Selang 95 %: {low} sampai {high} %"
reliability.symbols: $mu_F$ dan $sigma_F$ adalah rata-rata dan simpangan baku sampel. Jika faktor keamanan dianggap lognormal, indeksnya {value}.
distribution.normal: normal
distribution.lognormal: lognormal
distribution.uniform: seragam
base_case: Kasus dasar
variants.title: Perbandingan alternatif
variants.inputs: Masukan yang berbeda
variants.cheapest: Alternatif termurah yang memenuhi syarat adalah {mark}, {title}, sebesar {cost}.
variants.none_passes: Tidak ada alternatif yang memenuhi semua pemeriksaannya.
variants.least_fs: FK terkecil
variants.sections: Penampang, masing-masing dengan bidang longsor penentunya.
variants.surfaces: "Setiap bidang longsor, seperti dituliskan dalam kasus:"
variants.figure: Keamanan terhadap biaya. Tanda kosong berarti ada pemeriksaan yang gagal.
costs.title: Biaya
costs.about: Setiap baris dibulatkan dua desimal, dan setiap jumlah adalah penjumlahan baris seperti tercetak.
costs.item: Pekerjaan
costs.resource: Bahan dan upah
costs.quantity: Volume
costs.unit: Satuan
costs.unit_price: Harga satuan
costs.amount: Jumlah harga
costs.total: Jumlah
costs.build_up: Analisis harga satuan {item}
measure.wall_volume: volume dinding
measure.cut: galian dari kasus dasar
measure.fill: timbunan di atas kasus dasar
measure.face_area: luas muka lereng
measure.support_length: panjang perkuatan
measure.support_count: jumlah perkuatan

# Traceability, and the other documents
trace.title: Ketertelusuran
trace.about: Dihitung dengan lereng {version}. Berkas PDF/A-3 ini memuat kasus persis seperti aslinya, setiap berkas yang dibacanya, dan hasilnya, sebagai lampiran.
trace.case: kasus
trace.file: dibaca oleh kasus
trace.results: hasil
trace.manifest: daftar lampiran
trace.extract: mengeluarkan kembali berkas-berkas itu.
trace.verify: menghitung ulang kasus terlampir dan mendaftar setiap nilai yang berbeda.
compare.kind: Perbandingan alternatif desain
compare.about: Setiap kasus dihitung dengan lereng {version} untuk perbandingan ini. Perhitungannya ada dalam laporan masing-masing.
register.title: Daftar perhitungan
register.case: Kasus
register.counts: "Kasus: {count}. AMAN: {passed}; TIDAK AMAN: {failed}; tanpa status: {plain}; tidak terhitung: {errors}."
register.note: Ditulis oleh lereng {version}. Status berlaku untuk kasus dasar; status alternatifnya ada dalam laporan. Kode setelah nama laporan adalah awal SHA-256 kasusnya.
record.title: Rekaman verifikasi
record.about: Pada {date}, lereng {version} di {platform} menghitung kasus-kasus berikut, dan setiap hasil dibandingkan dengan nilai dalam kasus atau laporannya.
record.counts: "Kasus yang sesuai: {held} dari {count}. Nilai acuan yang diperiksa: {values}."
record.same: "Ditulis oleh lereng {archived} dan dihitung ulang oleh lereng {version}: semua nilai sama."
record.differs: "Ditulis oleh lereng {archived} dan dihitung ulang oleh lereng {version}: {count} nilai berbeda."
record.archived: Arsip
record.now: Sekarang
record.expected: Acuan
record.difference: Selisih

# Figures. These, and all that follow, are plain text without maths.
legend.water_table: Muka air tanah
legend.when_wetted: saat basah {cohesion}; {angle}
legend.wetted: Batas zona basah
legend.bottom: Dasar keras
legend.wall: Dinding
legend.free_length: Angkur, panjang bebas
legend.bond_length: Panjang terikat
legend.slip_plane: Bidang longsor
legend.thrust_line: Garis tekan
legend.thrust_plane: Bidang tekan
legend.wedge: Baji kritis
legend.by_forces: Menurut gaya
legend.by_moments: Menurut momen
legend.side_normal: Normal, E
legend.side_shear: Geser, X
legend.without_anchors: Bidang longsor kritis tanpa angkur
legend.with_anchors: Dengan angkur
legend.earth_pressure: Tanah
legend.water_pressure: Air
legend.base_pressure: Tekanan dasar
legend.fails: Runtuh
legend.stands: Stabil
legend.fs_one: FK = 1
legend.mean: Rata-rata
axis.pressure: Tekanan
axis.over_heel: Tinggi dari tumit
axis.samples: Sampel (%)
axis.safety: 1 / utilisasi terbesar
axis.value_found: Nilai yang diperoleh

# Warnings about the input. On the terminal, what follows the first sentence is the hint.
input.suspect: "{typed} dibaca sebagai {value}, di luar rentang lazim {low} sampai {high}. Periksa satuannya; satuan dapat ditulis setelah angka, misalnya 1,8 t/m3 atau 0,04 kg/cm2."
input.reading: "{typed} dibaca sebagai {value}. Bacaan lainnya tidak mungkin secara fisik."
input.unused: Material {name} tidak dipakai. Periksa nama pada penampang, atau hapus material itu.
input.saturated_lighter: "{name} lebih ringan saat jenuh daripada saat lembap. Berikan berat isi jenuh total, bukan berat isi terendam."
input.strength_unused: "{name} tak tertembus, sehingga kuat gesernya tidak dipakai. Hapus salah satunya."
input.load_outside: Beban {name} berada di luar penampang. Periksa letaknya, atau perpanjang muka tanah.
input.support_outside: Perkuatan {name} berada di luar penampang atau di udara. Periksa kepala, sudut dan panjangnya.
input.layer_absent: Lapisan atau zona {name} ini tidak muncul di penampang. Garisnya adalah elevasi, bukan kedalaman, dan lapisan diurutkan dari atas.
input.column: Kolom {name} tidak dibaca. Ganti namanya jika seharusnya dibaca.
input.column_by_place: Kolom {name} dibaca sebagai {key} menurut urutannya. Bila keliru, atau bila bersatuan lain, namai seperti {key} (m).
input.cut_text: "Teks ini berakhir setelah “{text}” karena # mengawali komentar. Beri tanda kutip agar sisanya terbaca."
input.ignored: "{name} diabaikan, seperti semua kunci yang diawali x-. Ganti namanya bila hendak diperhitungkan."
input.no_undrained: Tidak ada material dengan kuat geser tak terdrainase, sehingga dipakai kuat geser terdrainase. Beri `undrained_strength` pada lempung.
input.table_unshaken: Tabel irisan tidak memperhitungkan gempa, sehingga ini hasil statis dengan syarat statis. Gunakan analisis lereng untuk gempa.
input.radians: Semua alpha di bawah 1,6°. Sudut dibaca dalam derajat kecuali diikuti rad.
input.tall: Muka tanah ini lebih tinggi daripada lereng pada umumnya. Pastikan satuannya bukan sentimeter atau milimeter.
input.depth_for_level: Garis ini jauh di bawah muka tanah. Nilainya adalah elevasi, bukan kedalaman.
input.drawing_unit: Gambar menyatakan satuan {size}, sehingga garis ini selebar {width}. Jika keliru, atur INSUNITS pada gambar.
input.legacy_text: Berkas ini bukan Unicode dan dibaca sebagai Windows-1252. Jika ada huruf yang keliru, simpan sebagai UTF-8.
input.missing_characters: Tidak ada fon yang memuat {count} karakter yang dipakai ({codes}), sehingga dicetak sebagai kotak. Berikan --font-path dengan fon yang memuatnya.

# Warnings about results
warning.of_method: "{method}: {text}"
warning.failed: tidak ada hasil. {reason}
warning.base_tension: sebagian dasar irisan mengalami tarik. Gaya normal negatifnya tetap diperhitungkan, dan mengurangi tahanan hingga {share} %.
warning.m_alpha: m-alfa turun hingga {value} di dekat titik keluar. Di bawah 0,2 gaya normal di sana, dan juga faktor keamanannya, diragukan.
warning.side_tension: terdapat gaya tarik di antara sebagian irisan. Retak tarik yang cukup dalam biasanya menghilangkannya.
warning.thrust_outside: garis tekan keluar dari massa longsor pada lebih dari seperempat bagiannya.
warning.negative_lambda: gaya antaririsan miring berlawanan dengan lereng. Bandingkan faktor keamanannya dengan metode lain.
warning.forces_alone: momen tidak dapat disetimbangkan. Pada satu bidang planar, faktor keamanan ditentukan oleh gaya saja, dan nilai itulah yang diberikan.
warning.on_range: bidang longsor kritis berujung pada batas pencarian, di x = {x}. Rentang yang lebih lebar mungkin memberikan faktor lebih rendah.
warning.on_ground_end: bidang longsor kritis berujung di ujung penampang, di x = {x}. Penampang yang lebih panjang mungkin memberikan faktor lebih rendah.
warning.on_reach: bidang longsor kritis sebesar yang diizinkan pencarian, berujung di x = {x}. Berikan dasar keras, atau kuat geser yang bertambah dengan kedalaman.
warning.on_min_depth: bidang longsor kritis setipis yang diizinkan pencarian, {depth}. Yang lebih tipis mungkin lebih rendah; naikkan min_depth untuk melihat mekanisme yang lebih dalam.
warning.far_under_circle: lingkaran terkritis memberikan {fs}. Pada lempung seragam, metode irisan kurang memperhitungkan geser di dalam massa yang membelok, sehingga faktor sebenarnya kemungkinan berada di antara keduanya.
warning.unsolved_lower: metode ini tidak memiliki solusi pada sebagian lingkaran yang faktor Bishop-nya serendah {fs}. Minimum sebenarnya mungkin lebih rendah dari yang diberikan.
warning.no_strength: "{count} bidang coba sama sekali tidak memiliki kuat geser karena ditiadakan air atau tarik. Bidang itu lebih kritis daripada yang ditampilkan."
warning.crack_below_table: Muka air tanah berada {height} di atas dasar retak tarik, lebih tinggi daripada air yang diisikan. Periksa water_fill.
warning.under_line_load: Bidang longsor kritis adalah bidang kecil di bawah beban {name}, yang tidak memiliki lebar, dan dapat menutupi longsoran yang lebih dalam. Berikan beban sebagai beban merata, atau naikkan min_depth.
warning.no_crack: "Tidak ada retak tarik yang memotong bidang longsor penentu: bidangnya lebih dangkal daripada retak, atau tanah di puncaknya tidak berkohesi."
warning.load_helps: Beban hidup {name} berada di tempat yang ikut menahan massa longsor. Periksa juga lereng tanpa beban itu.
warning.load_over_toe: Beban {name} berada di atas kaki dinding, yang tidak diperhitungkan dalam pemeriksaan dinding.
warning.point_close: Beban terpusat {name} sangat dekat dengan bidang tekan sehingga tegangan elastisnya terlalu besar. Berikan sebagai beban merata atau beban garis.
warning.ponded_method: "{method} tidak andal di bawah genangan air. Sebaiknya gunakan Bishop atau Spencer."
warning.sni_surcharge: SNI 8460:2017, 7.5.1 mensyaratkan beban {pressure} di puncak lereng (dikutip dari sumber sekunder), dan analisis ini tidak memuatnya.
warning.below_one: "Ada faktor keamanan di bawah 1: ini runtuh, walaupun kasus tidak menetapkan syarat."
warning.too_few_rows: Pemeriksaan berlaku untuk {needed} baris yang diperlukan, padahal perkuatan hanya memiliki {placed} baris. Tambahkan baris.
warning.design_fails_other: Pada nilai yang diperoleh, pemeriksaan angkur yang lain tidak terpenuhi. Periksa panjang bebas dan beban ujinya.
warning.no_static_case: Hanya kondisi gempa yang diperiksa, yang syaratnya lebih rendah. Tambahkan analisis yang sama tanpa `seismic`.
warning.other_method_short: Metode penentu memenuhi syarat, tetapi {method} tidak.
warning.not_used: "{block}: ada dalam kasus, tetapi tidak dipakai oleh jenis analisis ini."
warning.wetting_front: "Bidang pada batas zona basah, sedalam {depth}, memiliki faktor keamanan lebih rendah: {fs}."
warning.not_half_space: Muka tanah tidak datar, sedangkan tambahan tegangan dihitung untuk ruang setengah tak hingga yang datar.
warning.table_climbs: Muka air tanah naik di belakang dinding, tetapi dianggap datar dari tumit. Gaya tekan mungkin terlalu kecil.
warning.wall_rain: Hujan tidak diperhitungkan dalam pemeriksaan dinding. Modelkan pengaruhnya melalui muka air tanah dan parameter tanah.
warning.wall_suction: Isapan tidak diperhitungkan dalam pemeriksaan dinding.
warning.wall_friction_unused: "wall_friction tidak dipakai: tekanan tanah ini bekerja sejajar muka tanah."
warning.passive_dropped: "Gaya pasif tidak diperhitungkan: ada gempa, atau muka tanah di depan menurun atau tidak menutupi kaki dinding."
warning.resultant_outside: "Resultan berada di luar dasar, atau dinding terangkat: dinding tidak dapat berdiri."
warning.point_on_wall: Beban terpusat tanpa lebar sebaran berada di atas dinding. Beban itu disebar sepanjang lebar dasar.
warning.support_off_wall: Perkuatan {name} bukan angkur yang kepalanya pada dinding, sehingga tidak diperhitungkan dalam pemeriksaan dinding.
warning.weaker_below: Tanah yang lebih lemah, {name}, terdapat {depth} di bawah dasar, dalam jarak selebar dasar. Daya dukung hanya memakai tanah tepat di bawah dasar.
warning.cover: Tanah penutup ikatan setebal {cover}, kurang dari {least} (FHWA GEC 4, 4.1-4.2).
warning.spacing: Jarak angkur {spacing}, kurang dari {least} (FHWA GEC 4, 5.3), dan dapat bekerja sebagai kelompok.
warning.bond_length: Panjang terikat di luar rentang lazim {shortest} sampai {longest} (FHWA GEC 4, 5.3).
warning.usable_force: Analisis lereng dan dinding mengandalkan {usable} per angkur, lebih besar daripada beban izin {allowable}.
warning.anchors_not_needed: Lereng sudah mencapai sasarannya tanpa angkur ini.
warning.prove_bond: Kapasitas ikatan adalah perkiraan, dan faktor keamanannya mengandaikan pembuktian dengan uji beban di lapangan.
warning.unsolved_points: "Titik yang tidak dapat dihitung: {count} dari {total}."
warning.not_monotonic: Tanggapan tidak monoton dalam rentang ini, sehingga tidak semua nilai di sisi aman pasti memenuhi syarat. Lihat grafik.
warning.met_throughout: Sasaran tercapai sampai ujung rentang, sehingga nilai yang diberikan adalah ujung itu dan bukan nilai batas.
warning.design_bounded: Nilai berikutnya tidak dapat dihitung, dan itulah yang membatasi hasil. {reason}
warning.bounded: "{count} sampel {path} berada di luar rentangnya dan ditempatkan pada batas, sehingga distribusinya berubah."
warning.unsolved_samples: "{count} sampel tidak dapat dihitung. Sampel itu dianggap runtuh dan tidak masuk dalam rata-rata."
warning.few_failures: "Sampel yang runtuh: {count}. Terlalu sedikit untuk menetapkan probabilitas, jadi gunakan selangnya atau tambah sampel."
warning.factored_samples: Sampel ini sudah memuat faktor parsial atau faktor syarat, sehingga ini adalah probabilitas tidak memenuhi syarat, bukan probabilitas runtuh.

# Why there is no result
failure.outside: Bidang longsor keluar dari tanah atau dari batas pencarian.
failure.barrier: Bidang longsor menembus lapisan tak tertembus.
failure.shape: Bentuk bidang longsor tidak memungkinkan pergerakan.
failure.undriven: Tidak ada yang mendorong massa, atau perkuatan aktif melebihi pendorongnya.
failure.punching: Bidang longsor didorong oleh gaya perkuatan sendiri.
failure.no_strength: "Air atau tarik meniadakan kuat geser, sehingga tidak ada faktor keamanan positif: massa tidak dapat berdiri."
failure.m_alpha: "Bidang longsor keluar terlalu curam untuk metode ini: m-alfa terlalu kecil untuk gaya normal yang wajar."
failure.no_balance: Tidak ada kemiringan gaya antaririsan yang wajar yang menyetimbangkan gaya dan momen. Retak tarik sering membantu.
failure.no_convergence: Iterasi tidak konvergen.
failure.none_found: Pencarian tidak menemukan bidang longsor yang memiliki faktor keamanan. {reason}
failure.invalid: "Nilai ini membuat kasus tidak sah: {cause}."
failure.target_not_met: Sasaran tidak tercapai di seluruh rentang. Faktor terbaik adalah {fs}, pada {value}.
failure.no_anchor_load: "Tidak ada beban angkur yang mencapai sasaran: ada bidang longsor yang lewat di belakang atau di luar angkur. Perpanjang angkur, atau tambah baris di tempat bidang itu keluar."
failure.no_samples: Kurang dari dua sampel yang dapat dihitung.

# Why an input is refused. The first sentence is the cause, and the rest the way out.
refusal.misses: "Bidang longsor tidak memotong tanah. Bidang harus masuk ke tanah dan keluar di kedua ujung: periksa koordinatnya."
refusal.exit: Lingkaran tidak bertemu muka tanah di titik keluarnya. Berikan x tempat lingkaran melewati muka tanah, misalnya kaki lereng.
refusal.past_end: Bidang longsor masih {depth} di bawah tanah di ujung penampang, x = {x}. Perpanjang muka tanah, atau akhiri lingkaran di kaki dengan `exit`.
refusal.overhang: "Lingkaran menggantung: menjadi vertikal di x = {x}, {depth} di bawah tanah. Naikkan pusatnya di atas titik masuk, atau tambahkan retak tarik."
refusal.buried_end: Bidang longsor berakhir {depth} di bawah tanah, di x = {x}. Teruskan sampai muka tanah atau di atasnya.
refusal.barrier: "Bidang longsor melewati dasar keras atau masuk ke material tak tertembus. Pindahkan, atau tambahkan `composite: true` pada lingkaran agar menyusurinya."
refusal.step: Bidang longsor memiliki undakan vertikal di dalam tanah. Hanya ujung atasnya yang boleh vertikal.
refusal.under_load: Ada titik tepat di bawah beban {name}, tempat tegangan elastis tak hingga. Pindahkan ke bawah permukaan.
refusal.steep_backfill: "Muka tanah di belakang dinding miring {beta}, lebih curam daripada sudut gesernya {phi}, sehingga tekanan tanah ini tidak memiliki solusi. Landaikan, atau berikan tinggi tebing sebenarnya dalam `ground` dan gunakan `earth_pressure: wedge`."
refusal.broken_ground: "Muka tanah tidak lurus sejauh {reach} di belakang bidang tekan, seperti yang diandaikan tekanan tanah ini. Gunakan `earth_pressure: wedge`."
refusal.long_wedge: "Baji kritis sepanjang 20 kali tinggi dinding: tanah di belakang dinding longsor dengan sendirinya. Landaikan, atau akhiri lerengnya dalam `ground`, dan periksa dengan analisis `slope`."
refusal.long_wedge_seismic: "Baji kritis sepanjang 20 kali tinggi dinding: pada gempa ini tanah di belakang dinding longsor dengan sendirinya. Landaikan, atau akhiri lerengnya dalam `ground`, dan periksa kh."
refusal.wall_friction: Sudut gesek dinding {delta} melebihi sudut geser tanah {phi}. Turunkan `wall_friction`, atau berikan sebagai rasio.
refusal.thrust_dip: "Gesekan dinding, kemiringan punggung dan gempa memiringkan gaya tekan {dip}, dan tidak ada baji yang dapat mengimbanginya. Gunakan `back: vertical`, atau turunkan `wall_friction`."
refusal.plane_cuts_wall: "Bidang vertikal dari tumit memotong dinding. Gunakan `earth_pressure: coulomb` atau `wedge` dengan `back: chord`."
refusal.ru: "{name} berada di samping dinding dan memiliki `ru`, yang tidak memberikan tekanan air pada dinding. Gunakan `water.table` sebagai gantinya."
refusal.rock_behind: "{name} berada pada bidang tekan dan tak tertembus, sehingga tidak memiliki tekanan tanah. Berikan kuat gesernya, atau tempatkan zona timbunan di belakang dinding."
refusal.rock_below: "Dinding berdiri di atas {name}, yang tak tertembus dan tidak memiliki kuat geser untuk dihitung. Berikan `base_friction` sebagai sudut dan `bearing: {allowable: q}`."
refusal.bond_in_air: Bagian terikat baris {row} keluar dari tanah. Curamkan atau perpendek angkur.
refusal.bond_not_granular: Bagian terikat berada dalam {name}, yang tidak memiliki sudut geser. Gunakan model ikatan `clay` atau `bond_stress`.
refusal.bond_not_clay: Bagian terikat berada dalam {name}, yang tidak memiliki kuat geser tak terdrainase. Gunakan model ikatan `granular` atau `bond_stress`.
refusal.nq: Nq Berezantzev tersedia untuk 28° sampai 40°, sedangkan tanah pada ikatan bersudut {phi}. Berikan `nq`, atau hilangkan `shaft_diameter` agar tahanan ujung tidak dihitung.
refusal.no_bond: Ikatan tidak dapat menahan apa pun, karena tanah di sekitarnya tidak memiliki tegangan atau kuat geser. Tempatkan lebih dalam.
refusal.correlations: Korelasi ini saling bertentangan, sehingga tidak ada sampel yang memenuhi semuanya. Dekatkan koefisiennya ke 0.
refusal.earthworks: Galian dan timbunan tidak dapat diukur, karena muka tanah ini dan kasus dasar tidak bertemu di kedua sisi. Berikan keduanya dengan `ground`, pada rentang x yang sama.
refusal.money: Ada jumlah yang melebihi batas 50 triliun. Berikan harga dalam ribuan.
rain.at_ponding: Resapan saat air mulai tergenang
rain.rates: Laju dinyatakan dalam {unit} per jam.
anchor.symbols.test: Beban uji paling besar 0,8 kali kapasitas ultimit tendon.
stress.symbols.loads: $Q$ adalah beban dan $Q_h$ dorongannya. $z$ adalah kedalaman titik di bawah beban, $d$ jaraknya melintang lereng dan $s$ jaraknya memanjang. Beban jalur bertepi di $d_1$ dan $d_2$, dengan tekanan $q$ di atas titik yang bertambah $k$ per satuan panjang.
wall.pressure_at_heel: Tekanan di tumit
wall.pressure_at_toe: Tekanan di kaki
wall.passive_counted: Gaya pasif yang diperhitungkan
wall.passive_symbol: $eta$ adalah bagian gaya pasif yang diperhitungkan, hanya untuk geser.
wall.tilt_symbol: Dasar dinding miring $b$ = {angle}.
wall.surcharge_symbol: $q$ adalah beban merata tak berhingga.
wall.wedge_terms: $a$ adalah sudut bidang dan $C$ kohesi sepanjang bidang itu. $W$ dan $W'$ adalah berat total dan berat terendam baji beserta bebannya, dijumlahkan per lapisan.
wall.crack_push: Air setinggi {depth} mengisi retak tarik, dan $P_c$ adalah tambahan akibatnya.
wall.weight_symbols: $A$ adalah luas penampang, dan $n$ bagian rongganya.
wall.joints_about: Susunan di atas setiap sambungan, dari yang terbawah, ditinjau sebagai dinding tersendiri dengan berat $W$ dan gaya tekan $P$. Sambungan terlemah dihitung di bawah tabel.
bearing.factors: Faktor daya dukung
bearing.inclination: Kemiringan beban
