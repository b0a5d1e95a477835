# Costs.

costs.title:
  en: Costs
  id: Biaya
costs.about:
  en: Each total is the sum of its lines as printed.
  id: Setiap jumlah adalah penjumlahan barisnya seperti tercetak.
costs.item:
  en: Item
  id: Pekerjaan
costs.resource:
  en: Resource
  id: Bahan dan upah
costs.quantity:
  en: Quantity
  id: Volume
costs.unit:
  en: Unit
  id: Satuan
costs.unit_price:
  en: Unit price
  id: Harga satuan
costs.amount:
  en: Amount
  id: Jumlah harga
costs.total:
  en: Total
  id: Jumlah
costs.build_up:
  en: Unit price of {item}
  id: Analisis harga satuan {item}
measure.wall_volume:
  en: the wall's volume
  id: volume dinding
measure.cut:
  en: cut from design A's ground
  id: galian dari muka tanah desain A
measure.fill:
  en: fill on design A's ground
  id: timbunan di atas muka tanah desain A
measure.face_area:
  en: the face's area
  id: luas muka lereng
measure.support_length:
  en: the supports' length
  id: panjang perkuatan
measure.support_count:
  en: the number of supports
  id: jumlah perkuatan
refusal.earthworks:
  en: Cut and fill cannot be measured, as this ground and the base case's do not come together on both sides. Give both
    with `ground`, over the same range of x.
  id: Galian dan timbunan tidak dapat diukur, karena muka tanah ini dan kasus dasar tidak bertemu di kedua sisi. Berikan
    keduanya dengan `ground`, pada rentang x yang sama.
refusal.money:
  en: An amount is past the limit of 50 million million. Give prices in thousands.
  id: Ada jumlah yang melebihi batas 50 triliun. Berikan harga dalam ribuan.
costs.length:
  en: Quantities are for a length of {length}.
  id: Volume dihitung untuk panjang {length}.
measure.sheet_area:
  en: the layers' area
  id: luas lapis perkuatan
measure.wall_area:
  en: the wall's area
  id: luas dinding
measure.pile_length:
  en: the piles' length
  id: panjang tiang
measure.steel_mass:
  en: the main bars' mass
  id: massa tulangan utama
