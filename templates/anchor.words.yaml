# Ground anchors.

ultimate:
  en: Ultimate
  id: Ultimit
type.anchor:
  en: Ground anchors
  id: Angkur tanah
about.anchor:
  en: Capacity and load of grouted ground anchors.
  id: Kapasitas dan beban angkur tanah dengan grout.
check.anchor_load:
  en: Design load
  id: Beban rencana
check.anchor_allowable:
  en: Allowable load
  id: Beban izin
check.test_load:
  en: Test load
  id: Beban uji
check.free_length:
  en: Free length
  id: Panjang bebas (free length)
anchor.figure:
  en: The anchors in the section.
  id: Angkur pada penampang.
anchor.capacity:
  en: Capacity of one anchor
  id: Kapasitas satu angkur
bond.granular:
  en: >-
    The bond is in granular soil. The normal stress on the grout is $A$ times the effective vertical stress, averaged
    along it.
  id: >-
    Bagian terjepit berada dalam tanah granuler. Tegangan normal pada grout adalah $A$ kali tegangan vertikal efektif,
    dirata-ratakan sepanjang bagian itu.
bond.clay:
  en: The bond is in clay. Its adhesion is $alpha$ times the undrained strength, averaged along it.
  id: >-
    Bagian terjepit berada dalam lempung. Adhesinya adalah $alpha$ kali kuat geser tak terdrainase, dirata-ratakan
    sepanjang bagian itu.
bond.bond_stress:
  en: The ultimate bond stress $tau$ between grout and ground is given.
  id: Tegangan lekat ultimit $tau$ antara grout dan tanah ditetapkan.
bond.transfer:
  en: The ultimate force $t$ that each length of bond transfers is given.
  id: Gaya ultimit $t$ yang disalurkan setiap satuan panjang terjepit ditetapkan.
anchor.weakest:
  en: Row A{row} is the weakest.
  id: Baris A{row} adalah yang terlemah.
anchor.shaft:
  en: Shaft, ultimate
  id: Tahanan selimut, ultimit
anchor.end:
  en: End, ultimate
  id: Tahanan ujung, ultimit
anchor.tendon_ultimate:
  en: Tendon, ultimate
  id: Tendon, ultimit
anchor.grout_ultimate:
  en: Grout, ultimate
  id: Grout, ultimit
anchor.symbols:
  en: $L$ is the bond's length and $D$ its diameter.
  id: $L$ adalah panjang terjepit dan $D$ diameternya.
anchor.symbols.end:
  en: $d$ is the diameter of the hole before it; the ring between them bears at the bond's near end.
  id: >-
    $d$ adalah diameter lubang sebelum bagian terjepit; cincin di antara keduanya menumpu pada pangkal bagian terjepit.
anchor.symbols.nq:
  en: $N_q$ is Berezantzev's, as a thesis reprints it, divided by $k$.
  id: $N_q$ menurut Berezantzev, seperti dikutip dalam sebuah skripsi, dibagi $k$.
anchor.symbols.strand:
  en: The tendon has $n$ strands, each of breaking load $T_b$.
  id: Tendon terdiri atas $n$ strand, masing-masing dengan beban putus $T_b$.
anchor.symbols.bar:
  en: The tendon has $n$ bars, each of breaking load $T_b$.
  id: Tendon terdiri atas $n$ batang, masing-masing dengan beban putus $T_b$.
anchor.symbols.grout:
  en: $d_t$ is the diameter of one, and $tau_g$ the grout's ultimate bond to it.
  id: $d_t$ adalah diameter satu buah, dan $tau_g$ lekatan ultimit grout padanya.
anchor.symbols.load:
  en: $T$ is the design load and $T_a$ the least allowable load.
  id: $T$ adalah beban rencana dan $T_a$ beban izin terkecil.
anchor.symbols.rows:
  en: $P$ is the force needed along the anchors per length of slope, and $s$ their spacing.
  id: $P$ adalah gaya yang diperlukan searah angkur per satuan panjang lereng, dan $s$ jaraknya.
anchor.count_note:
  en: $n_r$ rows are placed. The count needed is exact only on a plane; a design of the number of rows confirms it.
  id: >-
    Terpasang $n_r$ baris. Jumlah yang diperlukan hanya tepat pada bidang longsor datar; pastikan dengan pencarian nilai
    perlu untuk jumlah baris.
anchor.mode:
  en: Way of failing
  id: Mekanisme keruntuhan
anchor.factor:
  en: Factor
  id: Faktor
anchor.fs_at_load:
  en: FS at the design load
  id: FK pada beban rencana
anchor.pullout:
  en: Pullout from the ground
  id: Tercabut dari tanah
anchor.tendon:
  en: Breaking of the tendon
  id: Tendon putus
anchor.grout:
  en: Slip of the tendon in the grout
  id: Tendon tercabut dari grout
anchor.load:
  en: Load
  id: Beban
anchor.found:
  en: Without these anchors the analysis “{of}” has a factor of {before}. It was solved afresh at {count} trial loads.
    With {load} in every anchor it reaches {after}, for a target of {target}.
  id: Tanpa angkur ini, analisis “{of}” memiliki faktor keamanan {before}. Analisis itu dihitung ulang pada {count}
    beban coba. Dengan {load} pada setiap angkur, faktornya mencapai {after}, untuk sasaran {target}.
anchor.not_found:
  en: Without these anchors the analysis “{of}” has a factor of {before}. The best of {count} trial loads gives {after},
    short of the target of {target}.
  id: Tanpa angkur ini, analisis “{of}” memiliki faktor keamanan {before}. Yang terbaik dari {count} beban coba
    memberikan {after}, kurang dari sasaran {target}.
anchor.force:
  en: Force needed
  id: Gaya yang diperlukan
anchor.rows_needed:
  en: Rows needed
  id: Jumlah baris perlu
anchor.lock_off:
  en: Lock-off load
  id: Beban penguncian (lock-off)
anchor.free_length:
  en: >-
    The free length must be at least {least}, and in every row must pass the critical surface without anchors by
    {margin}, the greater of 1.5 m and a fifth of that surface's height (FHWA GEC 4, 5.3.2 and 5.3.4). That makes
    {required}.
  id: >-
    Panjang bebas paling sedikit {least}, dan pada setiap baris harus melewati bidang longsor kritis tanpa angkur sejauh
    {margin}, yaitu yang terbesar dari 1,5 m dan seperlima tinggi bidang itu (FHWA GEC 4, 5.3.2 dan 5.3.4). Hasilnya
    {required}.
anchor.schedule:
  en: Schedule
  id: Daftar angkur
anchor.level:
  en: Level
  id: Elevasi
anchor.free:
  en: Free
  id: Bebas
anchor.to_surface:
  en: To surface
  id: Jarak ke bidang
anchor.cover:
  en: Cover
  id: Tebal tanah penutup
anchor.pullout_ultimate:
  en: Pullout, ultimate
  id: Tahanan cabut, ultimit
anchor.design:
  en: Design load
  id: Beban rencana
anchor.test:
  en: Test load
  id: Beban uji
anchor.lock:
  en: Lock-off
  id: Beban penguncian
legend.without_anchors:
  en: Critical surface without the anchors
  id: Bidang longsor kritis tanpa angkur
legend.with_anchors:
  en: With them
  id: Dengan angkur
warning.too_few_rows:
  en: The checks hold for the {needed} rows that the force needs, but the support has only {placed}. Add rows.
  id: Pemeriksaan berlaku untuk {needed} baris yang diperlukan, padahal perkuatan hanya memiliki {placed} baris.
    Tambahkan baris.
warning.cover:
  en: The bond has {cover} of cover, less than {least} (FHWA GEC 4, chapter 4).
  id: Tanah penutup bagian terjepit setebal {cover}, kurang dari {least} (FHWA GEC 4, bab 4).
warning.spacing:
  en: Anchors are {spacing} apart, less than {least} ({source}), and may act as a group.
  id: Jarak angkur {spacing}, kurang dari {least} ({source}), dan dapat bekerja sebagai kelompok.
warning.bond_length:
  en: >-
    The bond length is outside the usual {shortest} to {longest} in soil (FHWA GEC 4, 5.3.6 and, second-hand, appendix
    E).
  id: >-
    Panjang terjepit di luar rentang lazim dalam tanah, {shortest} sampai {longest} (FHWA GEC 4, 5.3.6 dan, dari sumber
    sekunder, lampiran E).
warning.usable_force:
  en: Slope and wall analyses count on {usable} in each anchor, more than the allowable {allowable}.
  id: Analisis lereng dan dinding mengandalkan {usable} per angkur, lebih besar daripada beban izin {allowable}.
warning.anchors_not_needed:
  en: The slope meets its target without these anchors.
  id: Lereng sudah mencapai sasarannya tanpa angkur ini.
warning.prove_bond:
  en: The bond is an estimate, and its factors presume that load tests on site prove it.
  id: >-
    Kapasitas bagian terjepit adalah perkiraan, dan faktor keamanannya mengandaikan pembuktian dengan uji beban di
    lapangan.
failure.no_anchor_load:
  en: "No anchor load reaches the target: a surface passes behind or clear of the anchors. Lengthen them, or add rows
    where it comes out."
  id: "Tidak ada beban angkur yang mencapai sasaran: ada bidang longsor yang lewat di belakang atau di luar angkur.
    Perpanjang angkur, atau tambah baris di tempat bidang itu keluar."
refusal.bond_in_air:
  en: The bond of row {row} comes out of the ground. Steepen or shorten the anchor.
  id: Bagian terjepit baris {row} keluar dari tanah. Curamkan atau perpendek angkur.
refusal.bond_not_granular:
  en: The bond lies in {name}, which has no friction angle. Use the bond model `clay` or `bond_stress`.
  id: Bagian terjepit berada dalam {name}, yang tidak memiliki sudut geser. Gunakan model `clay` atau `bond_stress`.
refusal.bond_not_clay:
  en: The bond lies in {name}, which has no undrained strength. Use the bond model `granular` or `bond_stress`.
  id: >-
    Bagian terjepit berada dalam {name}, yang tidak memiliki kuat geser tak terdrainase. Gunakan model `granular` atau
    `bond_stress`.
refusal.nq:
  en: >-
    Berezantzev's Nq is tabulated from 28° to 40°, and the soil at the bond has {phi}. Give `nq`, or leave out
    `shaft_diameter` to count no end bearing.
  id: >-
    Nq Berezantzev tersedia untuk 28° sampai 40°, sedangkan tanah pada bagian terjepit bersudut {phi}. Berikan `nq`,
    atau hilangkan `shaft_diameter` agar tahanan ujung tidak dihitung.
refusal.no_bond:
  en: The bond can hold nothing, as the soil around it has no stress or no strength. Put it deeper.
  id: >-
    Bagian terjepit tidak dapat menahan apa pun, karena tanah di sekitarnya tidak memiliki tegangan atau kuat geser.
    Tempatkan lebih dalam.
anchor.symbols.test:
  en: The test load may be at most 0.8 of the tendon's ultimate.
  id: Beban uji paling besar 0,8 kali kapasitas ultimit tendon.
anchor.against_allowable:
  en: Against the allowable $T_a$
  id: Terhadap beban izin $T_a$
anchor.test_against_steel:
  en: Test load, against {share} $T_t$
  id: Beban uji, terhadap {share} $T_t$
warning.untested_force:
  en: >-
    Slope and wall analyses count on {usable} in each anchor, but it is tested only to {test}. Test and lock it off for
    the force that is counted on.
  id: >-
    Analisis lereng dan dinding mengandalkan {usable} pada setiap angkur, padahal angkur hanya diuji sampai {test}. Uji
    dan kunci angkur untuk gaya yang diandalkan itu.
