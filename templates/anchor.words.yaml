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
  id: Panjang bebas
anchor.figure:
  en: The anchors in the section.
  id: Angkur pada penampang.
anchor.capacity:
  en: Capacity of one anchor
  id: Kapasitas satu angkur
bond.granular:
  en: The bond is in granular soil. The normal stress on the grout is $A$ times the effective vertical stress, averaged
    along it.
  id: Bagian terikat berada dalam tanah berbutir. Tegangan normal pada grout adalah $A$ kali tegangan vertikal efektif,
    dirata-ratakan sepanjang ikatan.
bond.clay:
  en: The bond is in clay. Its adhesion is $alpha$ times the undrained strength, averaged along it.
  id: Bagian terikat berada dalam lempung. Adhesinya adalah $alpha$ kali kuat geser tak terdrainase, dirata-ratakan
    sepanjang ikatan.
bond.bond_stress:
  en: The case gives the ultimate bond stress $tau$ between grout and ground.
  id: Kasus menetapkan tegangan lekat ultimit $tau$ antara grout dan tanah.
bond.transfer:
  en: The case gives the ultimate force $t$ that each length of bond transfers.
  id: Kasus menetapkan gaya ultimit $t$ yang disalurkan setiap satuan panjang ikatan.
anchor.weakest:
  en: Row A{row} is the weakest.
  id: Baris A{row} adalah yang terlemah.
anchor.shaft:
  en: Shaft, ultimate
  id: Selimut, ultimit
anchor.end:
  en: End, ultimate
  id: Ujung, ultimit
anchor.tendon_ultimate:
  en: Tendon, ultimate
  id: Tendon, ultimit
anchor.grout_ultimate:
  en: Grout, ultimate
  id: Grout, ultimit
anchor.symbols:
  en: $L$ is the bond's length and $D$ its diameter.
  id: $L$ adalah panjang terikat dan $D$ diameternya.
anchor.symbols.end:
  en: $d$ is the diameter of the hole before it; the ring between them bears at the bond's near end.
  id: $d$ adalah diameter lubang sebelum ikatan; cincin di antara keduanya menumpu pada pangkal ikatan.
anchor.symbols.nq:
  en: $N_q$ is Berezantzev's, divided by $k$; its value at 40° is from memory and is to be confirmed if $phi.alt'$ is
    above 38°.
  id: $N_q$ menurut Berezantzev, dibagi $k$; nilainya pada 40° berasal dari ingatan dan perlu dipastikan bila $phi.alt'$
    di atas 38°.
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
  id: Terpasang $n_r$ baris. Jumlah yang diperlukan hanya tepat pada bidang planar; pastikan dengan analisis rancangan
    jumlah baris.
anchor.mode:
  en: Way of failing
  id: Ragam kegagalan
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
  id: Tendon lolos dari grout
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
  id: Beban kunci
anchor.free_length:
  en: The free length must be at least {least}, and in every row must pass the critical surface without anchors by
    {margin} (FHWA GEC 4, 5.3). That makes {required}.
  id: Panjang bebas paling sedikit {least}, dan pada setiap baris harus melewati bidang longsor kritis tanpa angkur
    sejauh {margin} (FHWA GEC 4, 5.3). Hasilnya {required}.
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
  id: Tebal penutup
anchor.pullout_ultimate:
  en: Pullout, ultimate
  id: Cabut, ultimit
anchor.design:
  en: Design load
  id: Beban rencana
anchor.test:
  en: Test load
  id: Beban uji
anchor.lock:
  en: Lock-off
  id: Beban kunci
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
  en: The bond has {cover} of cover, less than {least} (FHWA GEC 4, 4.1-4.2).
  id: Tanah penutup ikatan setebal {cover}, kurang dari {least} (FHWA GEC 4, 4.1-4.2).
warning.spacing:
  en: Anchors are {spacing} apart, less than {least} (FHWA GEC 4, 5.3), and may act as a group.
  id: Jarak angkur {spacing}, kurang dari {least} (FHWA GEC 4, 5.3), dan dapat bekerja sebagai kelompok.
warning.bond_length:
  en: The bond length is outside the usual {shortest} to {longest} (FHWA GEC 4, 5.3).
  id: Panjang terikat di luar rentang lazim {shortest} sampai {longest} (FHWA GEC 4, 5.3).
warning.usable_force:
  en: Slope and wall analyses count on {usable} in each anchor, more than the allowable {allowable}.
  id: Analisis lereng dan dinding mengandalkan {usable} per angkur, lebih besar daripada beban izin {allowable}.
warning.anchors_not_needed:
  en: The slope meets its target without these anchors.
  id: Lereng sudah mencapai sasarannya tanpa angkur ini.
warning.prove_bond:
  en: The bond is an estimate, and its factors presume that load tests on site prove it.
  id: Kapasitas ikatan adalah perkiraan, dan faktor keamanannya mengandaikan pembuktian dengan uji beban di lapangan.
failure.no_anchor_load:
  en: "No anchor load reaches the target: a surface passes behind or clear of the anchors. Lengthen them, or add rows
    where it comes out."
  id: "Tidak ada beban angkur yang mencapai sasaran: ada bidang longsor yang lewat di belakang atau di luar angkur.
    Perpanjang angkur, atau tambah baris di tempat bidang itu keluar."
refusal.bond_in_air:
  en: The bond of row {row} comes out of the ground. Steepen or shorten the anchor.
  id: Bagian terikat baris {row} keluar dari tanah. Curamkan atau perpendek angkur.
refusal.bond_not_granular:
  en: The bond lies in {name}, which has no friction angle. Use the bond model `clay` or `bond_stress`.
  id: Bagian terikat berada dalam {name}, yang tidak memiliki sudut geser. Gunakan model ikatan `clay` atau
    `bond_stress`.
refusal.bond_not_clay:
  en: The bond lies in {name}, which has no undrained strength. Use the bond model `granular` or `bond_stress`.
  id: Bagian terikat berada dalam {name}, yang tidak memiliki kuat geser tak terdrainase. Gunakan model ikatan
    `granular` atau `bond_stress`.
refusal.nq:
  en: Berezantzev's Nq is tabulated from 28° to 40°, and the soil at the bond has {phi}. Give `nq`, or leave out
    `shaft_diameter` to count no end bearing.
  id: Nq Berezantzev tersedia untuk 28° sampai 40°, sedangkan tanah pada ikatan bersudut {phi}. Berikan `nq`, atau
    hilangkan `shaft_diameter` agar tahanan ujung tidak dihitung.
refusal.no_bond:
  en: The bond can hold nothing, as the soil around it has no stress or no strength. Put it deeper.
  id: Ikatan tidak dapat menahan apa pun, karena tanah di sekitarnya tidak memiliki tegangan atau kuat geser. Tempatkan
    lebih dalam.
anchor.symbols.test:
  en: The test load may be at most 0.8 of the tendon's ultimate.
  id: Beban uji paling besar 0,8 kali kapasitas ultimit tendon.
anchor.against_allowable:
  en: Against the allowable $T_a$
  id: Terhadap beban izin $T_a$
anchor.test_against_steel:
  en: Test load, against {share} $T_t$
  id: Beban uji, terhadap {share} $T_t$
