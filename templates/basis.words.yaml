# The basis and the references.

standard.none:
  en: None
  id: Tidak ada
standard.sni-8460:
  en: SNI 8460:2017
  id: SNI 8460:2017
standard.fhwa:
  en: FHWA, allowable stress design
  id: FHWA, metode tegangan izin
standard.en1997-da1:
  en: EN 1997-1:2004, design approach 1
  id: EN 1997-1:2004, pendekatan desain 1
standard.en1997-da2:
  en: EN 1997-1:2004, design approach 2
  id: EN 1997-1:2004, pendekatan desain 2
standard.en1997-da3:
  en: EN 1997-1:2004, design approach 3
  id: EN 1997-1:2004, pendekatan desain 3
basis.standard:
  en: "The checks follow {standard}. Each required value and its origin:"
  id: "Pemeriksaan mengikuti {standard}. Nilai syarat dan asalnya:"
basis.required:
  en: "The case names no standard. Each required value and its origin:"
  id: "Kasus ini tidak menyebut standar. Nilai syarat dan asalnya:"
basis.no_standard:
  en: No standard's factor of safety is applied.
  id: Tidak ada syarat faktor keamanan dari standar yang diterapkan.
basis.table:
  en: Table
  id: Tabel
basis.status:
  en: Status of the figure
  id: Status verifikasi
basis.slope:
  en: Slope stability
  id: Stabilitas lereng
basis.seismic:
  en: ", earthquake"
  id: ", gempa"
basis.anchor.pullout:
  en: Anchor pullout
  id: Cabut angkur
basis.anchor.tendon:
  en: Anchor tendon
  id: Tendon angkur
basis.anchor.grout:
  en: Grout to tendon
  id: Lekatan grout–tendon
basis.anchor.test:
  en: Test load over design load
  id: Beban uji terhadap beban rencana
basis.anchor.lock_off:
  en: Lock-off over design load
  id: Beban kunci terhadap beban rencana
basis.confirm:
  en: The signing engineer is asked to confirm each figure marked “to be confirmed” against the standard. Any figure can
    be replaced in the case.
  id: Insinyur penanda tangan diminta mencocokkan setiap angka bertanda “perlu dipastikan” dengan standar. Setiap angka
    dapat diganti di dalam kasus.
mark.case:
  en: Given in the case
  id: Ditetapkan dalam kasus
mark.confirmed:
  en: Checked in a transcription of the source
  id: Dicocokkan dengan salinan sumber
mark.second_hand:
  en: Second-hand; to be confirmed
  id: Dari sumber sekunder; perlu dipastikan
mark.memory:
  en: From memory; to be confirmed
  id: Dari ingatan, belum diverifikasi; perlu dipastikan
mark.project:
  en: The program's own choice
  id: Pilihan program ini
basis.partial_factors:
  en: The partial factors are the recommended ones of Tables A.3, A.4, A.13 and A.14, without a national annex, unless
    the case gives its own. Strengths are divided first; variable loads are multiplied by $gamma_Q slash gamma_G$, and
    $gamma_G$ is then put on the effect. That way of applying them is the program's own choice.
  id: Faktor parsial adalah nilai anjuran pada Tabel A.3, A.4, A.13 dan A.14, tanpa lampiran nasional, kecuali
    ditetapkan lain dalam kasus. Kuat geser dibagi lebih dahulu; beban hidup dikalikan $gamma_Q slash gamma_G$, lalu
    $gamma_G$ dikenakan pada efeknya. Cara penerapan ini adalah pilihan program ini.
basis.partial_symbols:
  en: $gamma_G$ and $gamma_Q$ act on permanent and variable actions; $gamma_(phi.alt')$, $gamma_(c')$ and $gamma_(c u)$
    on strengths; $gamma_(R;h)$, $gamma_(R;v)$ and $gamma_(R;e)$ on the resistance to sliding, in bearing and of a
    slope.
  id: $gamma_G$ dan $gamma_Q$ dikenakan pada beban tetap dan beban hidup; $gamma_(phi.alt')$, $gamma_(c')$ dan $gamma_(c
    u)$ pada kuat geser; $gamma_(R;h)$, $gamma_(R;v)$ dan $gamma_(R;e)$ pada tahanan geser, daya dukung dan tahanan
    lereng.
basis.units:
  en: Lengths are in {length}, forces in {force}, stresses in {pressure}, unit weights in {weight} and angles in
    degrees. Utilisation is what is required over what is provided; above 1 it fails, and tables round it up.
  id: Panjang dalam {length}, gaya dalam {force}, tegangan dalam {pressure}, berat isi dalam {weight}, dan sudut dalam
    derajat. Utilisasi adalah kebutuhan dibagi yang tersedia; di atas 1 berarti tidak aman. Tabel membulatkannya ke
    atas.
basis.axes:
  en: "$x$ runs to the right and $y$ is elevation. The section is plane: forces are per unit length out of it.
    Compression is positive."
  id: "$x$ ke kanan dan $y$ adalah elevasi. Penampang ditinjau dua dimensi: gaya dihitung per satuan panjang tegak lurus
    bidang gambar. Tekan bernilai positif."
basis.equilibrium:
  en: Slopes are solved by limit equilibrium with the Mohr–Coulomb strength. One factor of safety $F$ divides cohesion
    and friction alike along the whole surface.
  id: Lereng dihitung dengan kesetimbangan batas dan kuat geser Mohr–Coulomb. Satu faktor keamanan $F$ membagi kohesi
    dan gesekan di sepanjang bidang longsor.
basis.only_in:
  en: "{block}: only in {titles}."
  id: "{block}: hanya pada {titles}."
basis.absent:
  en: "Absent from the model: {list}."
  id: "Tidak ada dalam model: {list}."
basis.absent_from_base:
  en: "Absent from the base case: {list}."
  id: "Tidak ada dalam kasus dasar: {list}."
absent.water:
  en: groundwater (analysed dry)
  id: air tanah (dianalisis kering)
absent.rain:
  en: rain
  id: hujan
absent.loads:
  en: surface loads
  id: beban permukaan
absent.seismic:
  en: earthquake
  id: gempa
absent.tension_crack:
  en: a tension crack
  id: retak tarik
absent.supports:
  en: anchors, nails and geosynthetics
  id: angkur, paku tanah dan geosintetik
basis.not_checked:
  en: "Not checked: settlement and other movement, seepage and erosion, liquefaction, rapid drawdown, loss of strength
    with strain, and three-dimensional effects."
  id: "Tidak diperiksa: penurunan dan deformasi lain, rembesan dan erosi, likuefaksi, surut cepat, penurunan kuat geser
    akibat regangan, serta pengaruh tiga dimensi."
basis.not_checked.wall:
  en: Nor are the wall's own strength, its reinforcement or mesh, and its drainage.
  id: Begitu pula kekuatan struktur dinding, tulangan atau kawatnya, dan drainasenya.
basis.not_checked.overall:
  en: Nor is overall stability, which needs a slope analysis.
  id: Demikian pula stabilitas global, yang memerlukan analisis lereng.
basis.not_checked.anchor:
  en: Nor are the anchors' heads, creep, corrosion protection and group effects.
  id: Begitu pula kepala angkur, rangkak, perlindungan korosi dan pengaruh kelompok angkur.
basis.cost_only:
  en: This report is a cost estimate. It makes no check of stability.
  id: Laporan ini adalah perkiraan biaya dan tidak memuat pemeriksaan stabilitas.
