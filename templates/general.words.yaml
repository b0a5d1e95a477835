# Phrases that several chapters share.

report.kind:
  en: Geotechnical calculation report
  id: Laporan perhitungan geoteknik
separator:
  en: ", "
  id: "; "
page:
  en: Page
  id: Halaman
page.of:
  en: of
  id: dari
figure:
  en: Figure
  id: Gambar
scale:
  en: "Scale 1 : {n}."
  id: "Skala 1 : {n}."
contents:
  en: Contents
  id: Daftar isi
references:
  en: References
  id: Daftar pustaka
ok:
  en: OK
  id: AMAN
not_ok:
  en: NOT OK
  id: TIDAK AMAN
symbol.fs:
  en: FS
  id: FK
factor_of_safety:
  en: Factor of safety
  id: Faktor keamanan
pore_pressure:
  en: Pore pressure
  id: Tekanan air pori
check:
  en: Check
  id: Pemeriksaan
result:
  en: Result
  id: Hasil
required:
  en: Required
  id: Syarat
utilisation:
  en: Utilisation
  id: Utilisasi
verdict:
  en: Verdict
  id: Status
governs:
  en: governs
  id: menentukan
allowable:
  en: Allowable
  id: Izin
combination:
  en: Combination
  id: Kombinasi
warnings:
  en: Warnings
  id: Peringatan
no_result:
  en: No result.
  id: Tidak ada hasil.
nothing_drives:
  en: no driving force
  id: tanpa gaya pendorong
name:
  en: Name
  id: Nama
file:
  en: File
  id: Berkas
source:
  en: Source
  id: Sumber
description:
  en: Description
  id: Uraian
material:
  en: Material
  id: Material
impenetrable:
  en: impenetrable
  id: lapisan keras (bedrock)
removed:
  en: (removed)
  id: (dihapus)
more_points:
  en: … {count} points in all; the attachments have every one.
  id: … seluruhnya {count} titik; lengkapnya ada dalam lampiran elektronik.
cost:
  en: Cost
  id: Biaya
summary:
  en: Summary
  id: Ringkasan
basis:
  en: Basis
  id: Dasar perhitungan
block.water:
  en: Groundwater
  id: Air tanah
block.rain:
  en: Rain
  id: Hujan
block.loads:
  en: Loads
  id: Beban
block.seismic:
  en: Earthquake
  id: Gempa
block.tension_crack:
  en: Tension crack
  id: Retak tarik
block.supports:
  en: Supports
  id: Perkuatan
inputs:
  en: Inputs
  id: Data masukan
condition.drained:
  en: drained
  id: terdrainase
condition.undrained:
  en: undrained
  id: tak terdrainase
kv.up:
  en: upward
  id: ke atas
kv.down:
  en: downward
  id: ke bawah
kv.both:
  en: up and down; the worse governs
  id: ke atas dan ke bawah; yang terburuk menentukan
rain.green_ampt:
  en: Wetted depth in {name}, by Green and Ampt
  id: Kedalaman pembasahan pada {name}, menurut Green dan Ampt
rain.all_enters:
  en: All the rain enters
  id: Seluruh hujan meresap
rain.infiltrated:
  en: Infiltrated, by iteration
  id: Resapan, secara iterasi
rain.depth:
  en: Wetted depth
  id: Kedalaman pembasahan
rain.symbols:
  en: $i$ and $t$ are the rain's intensity and duration, $k$ the conductivity, $psi$ the suction head and $Delta theta$
    the moisture deficit.
  id: $i$ dan $t$ adalah intensitas dan durasi hujan, $k$ konduktivitas hidraulik, $psi$ tinggi isapan, dan $Delta
    theta$ defisit kadar air volumetrik.
chapter.changes:
  en: "It differs from the inputs in:"
  id: "Bedanya dari data masukan:"
chapter.combinations:
  en: Each combination is solved with design values. The rest of this chapter shows {name}, which governs.
  id: Setiap kombinasi dihitung dengan nilai desain. Selanjutnya bab ini menyajikan {name}, yang menentukan.
check.no_value:
  en: no result
  id: tanpa hasil
over_design:
  en: Over-design factor
  id: Over-design factor (ODF)
method:
  en: Method
  id: Metode
search:
  en: The search
  id: Pencarian bidang longsor
sweep.governs:
  en: Governing check
  id: Pemeriksaan penentu
base_case:
  en: Base case
  id: Kasus dasar
variants.title:
  en: Designs side by side
  id: Perbandingan alternatif
variants.cheapest:
  en: The cheapest design that passes is {mark}, {title}, at {cost}.
  id: Alternatif termurah yang memenuhi syarat adalah {mark}, {title}, sebesar {cost}.
legend.water_table:
  en: Water table
  id: Muka air tanah
legend.when_wetted:
  en: wetted {cohesion}, {angle}
  id: saat basah {cohesion}; {angle}
legend.wetted:
  en: Wetting front
  id: Batas zona basah
legend.bottom:
  en: Firm base
  id: Lapisan tanah keras
legend.wall:
  en: Wall
  id: Dinding
legend.free_length:
  en: Anchor, free length
  id: Angkur, panjang bebas (free length)
legend.bond_length:
  en: Bond length
  id: Panjang terjepit (fixed length)
warning.below_one:
  en: "A factor of safety is under 1: this fails, though no value is required."
  id: "Ada faktor keamanan di bawah 1: kondisi ini tidak stabil, walaupun tidak ada syarat yang ditetapkan."
failure.no_convergence:
  en: The iteration did not converge.
  id: Iterasi tidak konvergen.
refusal.misses:
  en: "The slip surface misses the ground. It must dip below the ground and come out at both ends: check its
    coordinates."
  id: "Bidang longsor tidak memotong tanah. Bidang harus masuk ke tanah dan keluar di kedua ujung: periksa
    koordinatnya."
rain.at_ponding:
  en: Infiltrated when water ponds
  id: Resapan saat air mulai tergenang
rain.rates:
  en: Rates are in {unit} per hour.
  id: Laju dinyatakan dalam {unit} per jam.
rain.time_to_pond:
  en: Time until it ponds
  id: Waktu hingga tergenang
chapter.repeats:
  en: Symbols, and steps that do not change, are as before.
  id: Simbol dan langkah yang tidak berubah sama dengan sebelumnya.
appendix:
  en: Appendix
  id: Lampiran
design:
  en: Design
  id: Desain
seismic.from_peak:
  en: From the peak acceleration
  id: Dari percepatan puncak
