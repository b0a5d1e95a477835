# The title block and the summary.

page.short:
  en: Page
  id: Hal.
analysis:
  en: Analysis
  id: Analisis
project.client:
  en: Client
  id: Pemberi tugas
project.number:
  en: Number
  id: Nomor
project.location:
  en: Location
  id: Lokasi
project.revision:
  en: Revision
  id: Revisi
project.date:
  en: Date
  id: Tanggal
project.prepared_by:
  en: Prepared
  id: Disusun
project.checked_by:
  en: Checked
  id: Diperiksa
project.approved_by:
  en: Approved
  id: Disetujui
project.signature:
  en: Signature
  id: Tanda tangan
project.notes:
  en: Notes
  id: Catatan
project.revisions:
  en: Revision history
  id: Riwayat revisi
project.by:
  en: By
  id: Oleh
summary.passed:
  en: All {count} checks are met.
  id: Semua pemeriksaan ({count}) memenuhi syarat.
summary.passed_one:
  en: The check is met.
  id: Pemeriksaan memenuhi syarat.
summary.failed:
  en: "Checks not met: {failed} of {count}."
  id: "Pemeriksaan yang tidak memenuhi syarat: {failed} dari {count}."
summary.unsolved:
  en: An analysis gave no result.
  id: Ada analisis yang tidak memberikan hasil.
summary.falls_unjudged:
  en: A factor of safety is under 1, in an analysis of which no value is required.
  id: Ada faktor keamanan di bawah 1 pada analisis yang tidak diberi nilai syarat.
summary.see_warnings:
  en: Read the warnings below.
  id: Baca peringatan di bawah.
summary.points_short:
  en: "{short} of {count} points are NOT OK"
  id: "{short} dari {count} titik TIDAK AMAN"
summary.nothing_required:
  en: No required value is set, so the results carry no verdict.
  id: Tidak ada nilai syarat yang ditetapkan, sehingga hasil tidak diberi status.
summary.figure:
  en: "{title}."
  id: "{title}."
summary.line:
  en: "{file}, line {line}"
  id: "{file}, baris {line}"
standard:
  en: Standard
  id: Standar
variants.least_fs:
  en: Least FS
  id: FK terkecil
summary.designs_pass:
  en: "Designs that pass: {list}."
  id: "Desain yang aman: {list}."
summary.designs_fail:
  en: "Designs that do not: {list}."
  id: "Desain yang tidak aman: {list}."
summary.of_design:
  en: "Design {mark}, {title}:"
  id: "Desain {mark}, {title}:"
summary.input:
  en: Input
  id: Masukan
summary.recommended:
  en: recommended
  id: disarankan
summary.lowered:
  en: A required value is lower than the standard's; see the basis.
  id: Ada nilai syarat yang lebih ringan daripada standar; lihat dasar perhitungan.
