rtl/fiberdpd.v
