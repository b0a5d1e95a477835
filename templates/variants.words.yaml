# Designs side by side.

thousands:
  en: thousand
  id: ribu
millions:
  en: million
  id: juta
billions:
  en: billion
  id: miliar
variants.inputs:
  en: Inputs that differ
  id: Masukan yang berbeda
variants.none_passes:
  en: No design meets all of its checks.
  id: Tidak ada alternatif yang memenuhi semua pemeriksaannya.
variants.sections:
  en: Sections, each with its governing surface.
  id: Penampang, masing-masing dengan bidang longsor penentunya.
variants.surfaces:
  en: "Each design's governing surface:"
  id: "Bidang longsor yang menentukan pada setiap desain:"
variants.figure:
  en: Safety against cost. An open mark fails a check.
  id: Keamanan terhadap biaya. Tanda kosong berarti ada pemeriksaan yang gagal.
compare.kind:
  en: Comparison of designs
  id: Perbandingan alternatif desain
compare.about:
  en: Every case was solved by lereng {version} for this comparison. Its own report has the calculations.
  id: Setiap kasus dihitung dengan lereng {version} untuk perbandingan ini. Perhitungannya ada dalam laporan
    masing-masing.
axis.safety:
  en: 1 / greatest utilisation
  id: 1 / utilisasi terbesar
variants.wall_height:
  en: Height of the wall
  id: Tinggi dinding
variants.wall_base:
  en: Width of its base
  id: Lebar dasarnya
variants.wall_area:
  en: Area of its section
  id: Luas penampangnya
variants.wall_of:
  en: The wall of {mark}, {title}.
  id: Dinding desain {mark}, {title}.
