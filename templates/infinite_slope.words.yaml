# The infinite slope.

type.infinite_slope:
  en: Infinite slope
  id: Lereng tak terhingga
about.infinite_slope:
  en: Sliding of a long slope on a plane parallel to its surface.
  id: Longsoran lereng panjang pada bidang yang sejajar muka tanah.
infinite.figure:
  en: The slope and its slip plane.
  id: Lereng dan bidang longsornya.
infinite.wetted:
  en: Rain wets the ground to {depth}, so the plane has the wetted strength.
  id: Hujan membasahi tanah sedalam {depth}, sehingga bidang longsor memakai kuat geser basah.
infinite.overburden:
  en: Overburden
  id: Tegangan vertikal
infinite.normal:
  en: Normal stress
  id: Tegangan normal
infinite.shear:
  en: Shear stress
  id: Tegangan geser
infinite.symbols:
  en: $beta$ is the slope and $z$ the plane's vertical depth.
  id: $beta$ adalah kemiringan lereng dan $z$ kedalaman vertikal bidang longsor.
infinite.symbols.water:
  en: $z_s$ is the saturated part of it, and $h_w$ the height of water that seeps over the plane.
  id: $z_s$ adalah bagiannya yang jenuh, dan $h_w$ tinggi air yang merembes di atas bidang.
infinite.symbols.suction:
  en: $c_s$ is the suction times $tan phi.alt^b$.
  id: $c_s$ adalah isapan dikali $tan phi.alt^b$.
infinite.critical_depth:
  en: The critical depth, at which the factor falls to 1, is {depth}.
  id: Kedalaman kritis, saat faktor keamanan turun menjadi 1, adalah {depth}.
infinite.no_critical_depth:
  en: "There is no critical depth: the factor stays above 1 however deep the plane."
  id: "Tidak ada kedalaman kritis: faktor keamanan tetap di atas 1 pada kedalaman berapa pun."
infinite.every_depth:
  en: The factor is under 1 even on the shallowest plane.
  id: Faktor keamanan di bawah 1 bahkan pada bidang terdangkal.
infinite.stability_number:
  en: The stability number, the cohesion needed for a factor of 1 over $sigma_v$, is {value}.
  id: Angka stabilitas, yaitu kohesi yang diperlukan untuk faktor keamanan 1 dibagi $sigma_v$, adalah {value}.
warning.wetting_front:
  en: "A plane at the wetting front, {depth} deep, has a lower factor: {fs}."
  id: "Bidang pada batas zona basah, sedalam {depth}, memiliki faktor keamanan lebih rendah: {fs}."
warning.front_governs:
  en: The plane at the wetting front, {depth} deep, is weaker than the one at {given} and governs.
  id: Bidang pada muka pembasahan, sedalam {depth}, lebih lemah daripada bidang pada {given} dan menentukan.
