//! The real binary, with the real provers. A fake prover only injects a fault.

automod::dir!("tests/command");
