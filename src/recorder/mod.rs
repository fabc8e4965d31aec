//! Recording what a compiled program does to its data, instruction by instruction.
