# Culmann's wedge.

type.planar_wedge:
  en: Planar wedge
  id: Lereng terbatas, bidang longsor datar (Culmann)
about.planar_wedge:
  en: Sliding of a wedge on a plane through the toe, after Culmann.
  id: Longsoran lereng terbatas pada bidang datar melalui kaki lereng, menurut Culmann.
planar.figure:
  en: The wedge.
  id: Massa longsoran.
planar.given:
  en: The plane is given, at $theta$ = {angle}.
  id: Bidang longsor ditetapkan pada $theta$ = {angle}.
planar.found:
  en: The factor is least on the plane at $theta$ = {angle}.
  id: Faktor keamanan terkecil terjadi pada bidang $theta$ = {angle}.
planar.critical_height:
  en: The critical height, at which it falls to 1, is {height}.
  id: Tinggi kritis, saat faktor keamanan turun menjadi 1, adalah {height}.
planar.no_critical_height:
  en: Friction alone holds the wedge, so there is no critical height.
  id: Gesekan saja sudah menahan baji, sehingga tidak ada tinggi kritis.
planar.weight:
  en: Weight
  id: Berat
planar.length:
  en: Length of the plane
  id: Panjang bidang
planar.normal:
  en: Normal force
  id: Gaya normal
