# Stresses.

type.stress:
  en: Stresses
  id: Tegangan
about.stress:
  en: Stresses from the ground's own weight, and those that the loads add by elastic theory.
  id: Tegangan akibat berat sendiri tanah, dan tambahan akibat beban menurut teori elastis.
stress.figure:
  en: The points.
  id: Titik tinjauan.
stress.symbols:
  en: $s$ is the distance out of plane. $sigma_v$, $u$ and $sigma'_v$ are the total stress, pore pressure and effective
    stress from the ground's own weight.
  id: $s$ adalah jarak tegak lurus bidang gambar. $sigma_v$, $u$ dan $sigma'_v$ adalah tegangan total, tekanan air pori
    dan tegangan efektif akibat berat sendiri.
stress.symbols.added:
  en: The loads add $Delta sigma$ vertically, along $x$ and along $s$, with Poisson's ratio {poisson}.
  id: Beban menambah $Delta sigma$ dalam arah vertikal, arah $x$ dan arah $s$, dengan rasio Poisson {poisson}.
stress.effective:
  en: Effective stress at P{n}
  id: Tegangan efektif di P{n}
stress.from_load:
  en: At P1, from {name}
  id: Di P1, akibat {name}
warning.not_half_space:
  en: The ground is not level, but the added stresses are those of a level half-space.
  id: Muka tanah tidak datar, sedangkan tambahan tegangan dihitung untuk ruang setengah tak hingga yang datar.
refusal.under_load:
  en: A point lies exactly under the load {name}, where the elastic stress is infinite. Move it below the surface.
  id: Ada titik tepat di bawah beban {name}, tempat tegangan elastis tak hingga. Pindahkan ke bawah permukaan.
stress.symbols.loads:
  en: >-
    $Q$ is a load and $Q_h$ its push. $z$ is the point's depth below it, and $d$ and $s$ its distances across and along
    the slope. A strip has edges at $d_1$ and $d_2$, seen at $theta_1$ and $theta_2$ from the vertical, and a pressure
    $q$ over the point that grows by $k$ per length.
  id: >-
    $Q$ adalah beban dan $Q_h$ dorongannya. $z$ adalah kedalaman titik di bawahnya, $d$ jaraknya melintang dan $s$
    jaraknya memanjang. Beban lajur bertepi di $d_1$ dan $d_2$, pada sudut $theta_1$ dan $theta_2$ dari vertikal, dengan
    tekanan $q$ di atas titik yang bertambah $k$ per satuan panjang.
