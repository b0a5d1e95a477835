# Sweeps, designs and reliability.

type.sweep:
  en: Parameter study
  id: Studi parameter
type.design:
  en: Design value
  id: Nilai perlu
type.reliability:
  en: Reliability
  id: Keandalan
about.sweep:
  en: The analysis “{of}”, solved again in full at each value.
  id: Analisis “{of}”, dihitung ulang sepenuhnya pada setiap nilai.
about.design:
  en: The value at which “{of}” is just met, on the safe side.
  id: Nilai yang tepat memenuhi syarat “{of}”, pada sisi aman.
about.reliability:
  en: The analysis “{of}” with uncertain inputs.
  id: Analisis “{of}” dengan masukan yang tidak pasti.
check.design:
  en: "{path} for FS {target}"
  id: "{path} untuk FK {target}"
check.probability:
  en: Probability of failure
  id: Probabilitas keruntuhan
check.reliability_index:
  en: Reliability index
  id: Indeks keandalan
check.any.value:
  en: Value found
  id: Nilai yang diperoleh
sweep.figure:
  en: The result at each value.
  id: Hasil pada setiap nilai.
sweep.figure_surfaces:
  en: Critical surfaces by {paths}.
  id: Bidang longsor kritis menurut {paths}.
sweep.cut_short:
  en: The first {shown} of {count} points are listed. The attachments have them all.
  id: Dicantumkan {shown} titik pertama dari {count}. Selengkapnya ada dalam lampiran elektronik.
design.range:
  en: "{path} was solved at {count} values from {low} to {high}."
  id: "{path} dihitung pada {count} nilai dari {low} sampai {high}."
design.at_least:
  en: The least value that meets the target of {target} is {value}, where the factor is {fs}.
  id: Nilai terkecil yang mencapai sasaran {target} adalah {value}, dengan faktor keamanan {fs}.
design.at_most:
  en: The greatest value that meets the target of {target} is {value}, where the factor is {fs}.
  id: Nilai terbesar yang mencapai sasaran {target} adalah {value}, dengan faktor keamanan {fs}.
design.figure:
  en: The factor at each value tried.
  id: Faktor keamanan pada setiap nilai yang dicoba.
reliability.monte_carlo:
  en: "{samples} Monte Carlo samples were drawn, with seed {seed}."
  id: Diambil {samples} sampel Monte Carlo, dengan seed {seed}.
reliability.hypercube:
  en: "{samples} samples were drawn by Latin hypercube, with seed {seed}."
  id: Diambil {samples} sampel Latin hypercube, dengan seed {seed}.
reliability.searched:
  en: Each was searched for its own critical surface.
  id: Bidang longsor kritis dicari pada setiap sampel.
reliability.fixed:
  en: Each was solved on the one surface of the mean values; searching each could only give a higher probability.
  id: Setiap sampel dihitung pada satu bidang longsor dari nilai rata-rata; pencarian per sampel hanya dapat memperbesar
    probabilitasnya.
reliability.variable:
  en: Variable
  id: Variabel
reliability.distribution:
  en: Distribution
  id: Distribusi
reliability.sd:
  en: Std. deviation
  id: Simpangan baku
reliability.bounded:
  en: Samples bounded
  id: Sampel dibatasi
reliability.correlation:
  en: Correlation with FS
  id: Korelasi dengan FK
reliability.correlated:
  en: "{a} and {b} are correlated by {value}."
  id: "{a} dan {b} berkorelasi {value}."
reliability.matters_most:
  en: The input that matters most is {path}.
  id: Masukan yang paling berpengaruh adalah {path}.
reliability.figure:
  en: The samples' factors of safety, from {least} to {greatest}.
  id: Faktor keamanan sampel, dari {least} sampai {greatest}.
reliability.interval:
  en: "95 % interval: {low} to {high} %"
  id: "Selang 95 %: {low} sampai {high} %"
reliability.symbols:
  en: $mu_F$ and $sigma_F$ are the samples' mean and standard deviation. Taking the factor as lognormal, the index is
    {value}.
  id: $mu_F$ dan $sigma_F$ adalah rata-rata dan simpangan baku sampel. Jika faktor keamanan dianggap lognormal,
    indeksnya {value}.
distribution.normal:
  en: normal
  id: normal
distribution.lognormal:
  en: lognormal
  id: lognormal
distribution.uniform:
  en: uniform
  id: seragam
legend.fails:
  en: Fails
  id: Runtuh
legend.stands:
  en: Stands
  id: Stabil
legend.fs_one:
  en: FS = 1
  id: FK = 1
legend.mean:
  en: Mean
  id: Rata-rata
axis.samples:
  en: Samples (%)
  id: Sampel (%)
axis.value_found:
  en: Value found
  id: Nilai yang diperoleh
warning.design_fails_other:
  en: At the value found, another check of the anchor is not met. See its free length and test load.
  id: Pada nilai yang diperoleh, pemeriksaan lain pada angkur tidak terpenuhi. Periksa panjang bebas dan beban ujinya.
warning.unsolved_points:
  en: "Points that could not be solved: {count} of {total}."
  id: "Titik yang tidak dapat dihitung: {count} dari {total}."
warning.not_monotonic:
  en: The response is not monotonic in this range, so not every value on the safe side of the one found need pass. See
    the chart.
  id: Tanggapan tidak monoton dalam rentang ini, sehingga tidak semua nilai di sisi aman pasti memenuhi syarat. Lihat
    grafik.
warning.met_throughout:
  en: The target is met up to the end of the range, so the value given is that end and not a limit.
  id: Sasaran tercapai sampai ujung rentang, sehingga nilai yang diberikan adalah ujung itu dan bukan nilai batas.
warning.design_bounded:
  en: The next value could not be solved, which is what bounds the result. {reason}
  id: Nilai berikutnya tidak dapat dihitung, dan itulah yang membatasi hasil. {reason}
warning.bounded:
  en: "{count} samples of {path} fell outside its range and were put on its bound, which changes its distribution."
  id: "{count} sampel {path} berada di luar rentangnya dan ditempatkan pada batas, sehingga distribusinya berubah."
warning.unsolved_samples:
  en: "{count} samples could not be solved. They count as failures, and are left out of the mean."
  id: "{count} sampel tidak dapat dihitung. Sampel itu dianggap runtuh dan tidak masuk dalam rata-rata."
warning.few_failures:
  en: "Samples that failed: {count}. That is too few to fix the probability, so rely on its interval or take more."
  id: "Sampel yang runtuh: {count}. Terlalu sedikit untuk menetapkan probabilitas, jadi gunakan selangnya atau tambah
    sampel."
warning.factored_samples:
  en: These samples include partial or required factors, so this is the probability of missing the requirement, not of
    collapse.
  id: Sampel ini sudah memuat faktor parsial atau faktor syarat, sehingga ini adalah probabilitas tidak memenuhi syarat,
    bukan probabilitas runtuh.
failure.target_not_met:
  en: The target is not met anywhere in the range. The best factor is {fs}, at {value}.
  id: Sasaran tidak tercapai di seluruh rentang. Faktor terbaik adalah {fs}, pada {value}.
failure.no_samples:
  en: Fewer than two samples could be solved.
  id: Kurang dari dua sampel yang dapat dihitung.
refusal.correlations:
  en: These correlations contradict each other, so no samples can have them all. Bring the coefficients nearer to 0.
  id: Korelasi ini saling bertentangan, sehingga tidak ada sampel yang memenuhi semuanya. Dekatkan koefisiennya ke 0.
reliability.piloted:
  en: Each was solved on every mechanism, {count} in all, and the lowest counts. A pilot of searched samples agrees
    within 1 %.
  id: Masing-masing dihitung pada setiap mekanisme, seluruhnya {count}, dan yang terendah dipakai. Sampel uji yang
    ditelusuri sesuai dalam 1 %.
reliability.moves:
  en: That is because {path} moves the geometry.
  id: Sebabnya, {path} menggeser geometri.
reliability.disagrees:
  en: That is because no few surfaces agreed with a pilot of searched samples.
  id: Sebabnya, tidak ada sejumlah kecil bidang yang sesuai dengan sampel uji yang ditelusuri.
check.design_all:
  en: "{path}, to meet every check"
  id: "{path}, agar semua syarat terpenuhi"
design.least_for_all:
  en: The least value that meets every check is {value}, where the utilisation is {usage}.
  id: Nilai terkecil yang memenuhi semua syarat adalah {value}, dengan utilisasi {usage}.
design.most_for_all:
  en: The greatest value that meets every check is {value}, where the utilisation is {usage}.
  id: Nilai terbesar yang memenuhi semua syarat adalah {value}, dengan utilisasi {usage}.
design.governs:
  en: "What governs: {check}."
  id: "Yang menentukan: {check}."
design.figure_usage:
  en: The utilisation at each value tried, and the check that governs.
  id: Utilisasi pada setiap nilai yang dicoba, dan pemeriksaan yang menentukan.
design.figure_answer:
  en: At the value found.
  id: Pada nilai yang diperoleh.
sweep.matrix:
  en: "{result}, by {down} (down) and {across} (across)."
  id: "{result}, menurut {down} (baris) dan {across} (kolom)."
sweep.short:
  en: A shaded value is NOT OK.
  id: Nilai yang diarsir TIDAK AMAN.
warning.at_points:
  en: "At {count} of {total} points, first at {values}: {text}"
  id: "Pada {count} dari {total} titik, mulai dari {values}: {text}"
failure.invalid.printed:
  en: These values do not describe a possible section.
  id: Nilai ini tidak membentuk penampang yang mungkin.
