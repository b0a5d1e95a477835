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
  en: solves the embedded case again, and holds the results and these pages to it.
  id: menghitung ulang kasus terlampir, lalu mencocokkan hasil dan halaman ini dengannya.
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
  id: Catatan verifikasi
record.about:
  en: On {date}, lereng {version} on {platform} solved the cases below, and each result was held to the value that its
    case or its report gives.
  id: Pada {date}, lereng {version} di {platform} menghitung kasus-kasus berikut, dan setiap hasil dibandingkan dengan
    nilai dalam kasus atau laporannya.
record.counts:
  en: "Cases that hold: {held} of {count}. Expected values checked: {values}."
  id: "Kasus yang sesuai: {held} dari {count}. Nilai acuan yang diperiksa: {values}."
record.counts_held:
  en: "Cases that hold: {held} of {count}."
  id: "Kasus yang sesuai: {held} dari {count}."
record.in_part:
  en: in part
  id: sebagian
record.carries:
  en: It carries {name}
  id: Berkas ini memuat {name}
changes.kind:
  en: Record of changes
  id: Catatan perubahan
changes.title:
  en: Changes
  id: Perubahan
changes.what:
  en: What changed
  id: Uraian perubahan
changes.none:
  en: No input differs.
  id: Tidak ada masukan yang berbeda.
changes.only:
  en: This design is only in {revision}.
  id: Desain ini hanya ada dalam {revision}.
changes.since:
  en: "Revision {revision} was solved again, and is not as it was issued:"
  id: "Revisi {revision} dihitung ulang, dan tidak sama dengan saat diterbitkan:"
changes.checksum:
  en: SHA-256 of its case
  id: SHA-256 kasusnya
verified.same:
  en: "Written by lereng {archived}, solved again by lereng {version}: every value is the same."
  id: "Ditulis oleh lereng {archived}, dihitung ulang oleh lereng {version}: semua nilai sama."
verified.differs:
  en: "Written by lereng {archived}, solved again by lereng {version}: {count} values differ."
  id: "Ditulis oleh lereng {archived}, dihitung ulang oleh lereng {version}: {count} nilai berbeda."
verified.held:
  en: "Written by lereng {archived}, solved again by lereng {version} on its recorded surfaces: {held} of {count} values
    hold."
  id: "Ditulis oleh lereng {archived}, dihitung ulang oleh lereng {version} pada bidang yang terekam: {held} dari
    {count} nilai sesuai."
verified.unchanged:
  en: Today's search and review change no factor and no verdict.
  id: Pencarian dan tinjauan saat ini tidak mengubah faktor maupun status.
verified.verdicts_stand:
  en: Today's search and review change no verdict.
  id: Pencarian dan tinjauan saat ini tidak mengubah status.
verified.in:
  en: "{title} — {text}"
  id: "{title} — {text}"
verified.verdict:
  en: "{title}: the verdict was {was}, and today is {now}."
  id: "{title}: status semula {was}, kini {now}."
verified.overall:
  en: The verdict was {was}, and today is {now}.
  id: Status semula {was}, kini {now}.
verified.by_try:
  en: "{text} It fails the review: {label}."
  id: "{text} Tidak lolos telaah: {label}."
verified.cheapest:
  en: The cheapest design that passes was {was}, and today is {now}.
  id: Desain termurah yang aman semula {was}, kini {now}.
verified.factor:
  en: "{title}: the factor was {was}, and today is {now}."
  id: "{title}: faktor semula {was}, kini {now}."
verified.utilisation:
  en: "{title}: the utilisation was {was}, and today is {now}."
  id: "{title}: utilisasi semula {was}, kini {now}."
verified.finding:
  en: "{title}: {key} was {was}, and today is {now}."
  id: "{title}: {key} semula {was}, kini {now}."
verified.more:
  en: "Further changes: {count}."
  id: "Perubahan lain: {count}."
pages.same:
  en: Pages {pages} print what the case gives.
  id: Halaman {pages} mencetak apa yang dihasilkan kasusnya.
pages.changed:
  en: "These pages do not print what the case gives: {pages}."
  id: "Halaman berikut tidak mencetak apa yang dihasilkan kasusnya: {pages}."
pages.absent:
  en: The pages that the case gives are not in this file.
  id: Halaman yang dihasilkan kasusnya tidak ada dalam berkas ini.
pages.overprinted:
  en: "Another program has printed over these pages: {pages}."
  id: "Program lain telah menimpa halaman berikut: {pages}."
pages.others:
  en: "These pages are no part of a report whose pages were checked: {pages}."
  id: "Halaman berikut bukan bagian dari laporan yang halamannya diperiksa: {pages}."
pages.unchecked.version:
  en: "The pages were not checked: only the version that wrote them can."
  id: "Halaman tidak diperiksa: hanya versi yang menulisnya yang dapat."
pages.unchecked.values:
  en: The pages were not checked, as the values differ.
  id: Halaman tidak diperiksa karena nilainya berbeda.
pages.unchecked.templates:
  en: "The pages were not checked: pass the --templates that they were written with."
  id: "Halaman tidak diperiksa: berikan --templates yang dipakai untuk menulisnya."
pages.unchecked.fonts:
  en: "The pages could not be checked: they need fonts that are not built in. Pass the same --font-path."
  id: "Halaman tidak dapat diperiksa: perlu fon yang bukan bawaan. Berikan --font-path yang sama."
pages.unchecked.merged:
  en: "The pages were not checked: merging lost the record of their date and templates."
  id: "Halaman tidak diperiksa: penggabungan menghilangkan catatan tanggal dan templatnya."
pages.signed:
  en: "Digital signatures: {count}. A PDF viewer can tell whether they are valid; lereng does not."
  id: "Tanda tangan digital: {count}. Keabsahannya dapat dilihat di penampil PDF; lereng tidak memeriksanya."
pages.annotated:
  en: "Annotations were not checked, and can hide what is printed. They are on these pages: {pages}."
  id: "Anotasi tidak diperiksa, dan dapat menutupi cetakan. Letaknya pada halaman berikut: {pages}."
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
job.title:
  en: Geotechnical calculations
  id: Perhitungan geoteknik
job.all_pass:
  en: All {count} sections meet their checks.
  id: Seluruh {count} penampang memenuhi syarat.
job.counts:
  en: "Sections that meet their checks as they stand: {passed} of {count}. Sections that do not: {failed}."
  id: Dari {count} penampang, {passed} memenuhi syarat dan {failed} tidak.
job.remedied:
  en: For {remedied} of those a design that passes is recommended.
  id: Untuk {remedied} di antaranya disarankan desain yang aman.
job.register:
  en: Register of sections
  id: Daftar penampang
job.section:
  en: Section
  id: Penampang
job.shared:
  en: Materials of all sections
  id: Material semua penampang
trace.repeat:
  en: To repeat a result
  id: Untuk mengulang suatu hasil
trace.surfaces:
  en: >-
    Typed into its analysis in place of the search, each surface gives the same factor. A try of the review is repeated
    by its changes.
  id: >-
    Bila dituliskan dalam analisisnya sebagai ganti pencarian, setiap bidang memberikan faktor yang sama. Percobaan
    telaah diulang dengan perubahannya.
trace.doubts:
  en: Doubts about the input
  id: Keraguan atas masukan
job.plain:
  en: "Without a verdict: {plain}."
  id: "Tanpa status: {plain}."
