# Traceability, the register and the verification record.

trace.title:
  en: Traceability
  id: Ketertelusuran
trace.about:
  en: Calculated by lereng {version}. This PDF/A-3 file carries the case byte for byte, every file that it read, and the
    results, as attachments.
  id: Dihitung dengan lereng {version}. Berkas PDF/A-3 ini memuat kasus persis seperti aslinya, setiap berkas yang
    dibacanya, dan hasilnya, sebagai lampiran.
trace.case:
  en: the case
  id: kasus
trace.file:
  en: read by the case
  id: dibaca oleh kasus
trace.results:
  en: the results
  id: hasil
trace.manifest:
  en: the list of attachments
  id: daftar lampiran
trace.extract:
  en: gives those files back.
  id: mengeluarkan kembali berkas-berkas itu.
trace.verify:
  en: solves the embedded case again and lists any value that differs.
  id: menghitung ulang kasus terlampir dan mendaftar setiap nilai yang berbeda.
register.title:
  en: Register of calculations
  id: Daftar perhitungan
register.case:
  en: Case
  id: Kasus
register.counts:
  en: "Cases: {count}. OK: {passed}; NOT OK: {failed}; no verdict: {plain}; not solved: {errors}."
  id: "Kasus: {count}. AMAN: {passed}; TIDAK AMAN: {failed}; tanpa status: {plain}; tidak terhitung: {errors}."
register.note:
  en: Written by lereng {version}. Each verdict is the base case's; a report shows those of its variants. The code after
    each report is the start of its case's SHA-256.
  id: Ditulis oleh lereng {version}. Status berlaku untuk kasus dasar; status alternatifnya ada dalam laporan. Kode
    setelah nama laporan adalah awal SHA-256 kasusnya.
record.title:
  en: Verification record
  id: Rekaman verifikasi
record.about:
  en: On {date}, lereng {version} on {platform} solved the cases below, and each result was held to the value that its
    case or its report gives.
  id: Pada {date}, lereng {version} di {platform} menghitung kasus-kasus berikut, dan setiap hasil dibandingkan dengan
    nilai dalam kasus atau laporannya.
record.counts:
  en: "Cases that hold: {held} of {count}. Expected values checked: {values}."
  id: "Kasus yang sesuai: {held} dari {count}. Nilai acuan yang diperiksa: {values}."
record.same:
  en: "Written by lereng {archived} and solved again by lereng {version}: every value is the same."
  id: "Ditulis oleh lereng {archived} dan dihitung ulang oleh lereng {version}: semua nilai sama."
record.differs:
  en: "Written by lereng {archived} and solved again by lereng {version}: {count} values differ."
  id: "Ditulis oleh lereng {archived} dan dihitung ulang oleh lereng {version}: {count} nilai berbeda."
record.archived:
  en: Archived
  id: Arsip
record.now:
  en: Now
  id: Sekarang
record.expected:
  en: Expected
  id: Acuan
record.difference:
  en: Difference
  id: Selisih
