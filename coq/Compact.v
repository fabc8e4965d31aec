(** Short ways to write a long trace. A case that uses them trusts them as it does [Spec]. *)

From Coq Require Import BinInt.
Local Open Scope Z_scope.

(** A list under construction: it puts its items in front of those that follow. *)
Definition items (A : Type) := list A -> list A.

(** [body 0], [body 1], and so on up to [body (n - 1)]. *)
Definition loop {A} (n : Z) (body : Z -> items A) : items A := fun rest =>
  snd (Z.iter n (fun '(k, later) => (k - 1, body k later)) (n - 1, rest)).

(** A number in round [k] of a loop. It moves by [step], which may itself grow. *)
Definition moving (k first step : Z) := first + k * step.
Definition curving (k first step growth : Z) := moving k first step + Z.div2 (k * (k - 1)) * growth.

(** Coq reads a numeral some ten times more slowly than a name, so 1234 is [N2 _12 _34]. *)
Definition N2 (a b : Z) := 100 * a + b.
Definition N3 (a b c : Z) := N2 (N2 a b) c.
Definition N4 (a b c d : Z) := N2 (N3 a b c) d.

Definition _00 :=  0. Definition _01 :=  1. Definition _02 :=  2. Definition _03 :=  3.
Definition _04 :=  4. Definition _05 :=  5. Definition _06 :=  6. Definition _07 :=  7.
Definition _08 :=  8. Definition _09 :=  9. Definition _10 := 10. Definition _11 := 11.
Definition _12 := 12. Definition _13 := 13. Definition _14 := 14. Definition _15 := 15.
Definition _16 := 16. Definition _17 := 17. Definition _18 := 18. Definition _19 := 19.
Definition _20 := 20. Definition _21 := 21. Definition _22 := 22. Definition _23 := 23.
Definition _24 := 24. Definition _25 := 25. Definition _26 := 26. Definition _27 := 27.
Definition _28 := 28. Definition _29 := 29. Definition _30 := 30. Definition _31 := 31.
Definition _32 := 32. Definition _33 := 33. Definition _34 := 34. Definition _35 := 35.
Definition _36 := 36. Definition _37 := 37. Definition _38 := 38. Definition _39 := 39.
Definition _40 := 40. Definition _41 := 41. Definition _42 := 42. Definition _43 := 43.
Definition _44 := 44. Definition _45 := 45. Definition _46 := 46. Definition _47 := 47.
Definition _48 := 48. Definition _49 := 49. Definition _50 := 50. Definition _51 := 51.
Definition _52 := 52. Definition _53 := 53. Definition _54 := 54. Definition _55 := 55.
Definition _56 := 56. Definition _57 := 57. Definition _58 := 58. Definition _59 := 59.
Definition _60 := 60. Definition _61 := 61. Definition _62 := 62. Definition _63 := 63.
Definition _64 := 64. Definition _65 := 65. Definition _66 := 66. Definition _67 := 67.
Definition _68 := 68. Definition _69 := 69. Definition _70 := 70. Definition _71 := 71.
Definition _72 := 72. Definition _73 := 73. Definition _74 := 74. Definition _75 := 75.
Definition _76 := 76. Definition _77 := 77. Definition _78 := 78. Definition _79 := 79.
Definition _80 := 80. Definition _81 := 81. Definition _82 := 82. Definition _83 := 83.
Definition _84 := 84. Definition _85 := 85. Definition _86 := 86. Definition _87 := 87.
Definition _88 := 88. Definition _89 := 89. Definition _90 := 90. Definition _91 := 91.
Definition _92 := 92. Definition _93 := 93. Definition _94 := 94. Definition _95 := 95.
Definition _96 := 96. Definition _97 := 97. Definition _98 := 98. Definition _99 := 99.
