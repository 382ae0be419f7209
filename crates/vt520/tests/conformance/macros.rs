//! Macros, and the reports of their memory.

use vt520::Style;

use crate::script::xterm;

rows! {
    acts decdmac {
        xterm(20, 1).send("␛P0;0;0!zte\r\nxt␛\\␛P63;0;1!z41!3;4243;44␛\\␛[*z␛[63*z")
            .screen("textABCBCBCD");
        xterm(20, 1).send("␛P1;0;1!z!;41;!2;42␛\\␛[1*z").screen("ABB");
        xterm(20, 1).send("␛P1!za␛\\␛P2!zb␛\\␛P1!zc␛\\␛[1*z␛[2*z␛P3;1!zd␛\\␛[1*z␛[2*z␛[3*z")
            .screen("cbd");
        xterm(20, 1).send("␛P64!za␛\\␛P1;2!zb␛\\␛P2;0;2!zc␛\\␛P3;0;1!z4G␛\\")
            .send("␛[64*z␛[1*z␛[2*z␛[3*z").screen("");
    }
    acts decinvm {
        // The first holds `CSI 1 m` and `x`, and the second invokes the first.
        xterm(9, 1).send("␛P1;0;1!z1B5B316D78␛\\␛P2;0;1!z281B5B312A7A29␛\\a␛[2*zb␛[9*z")
            .screen("a(x)b").styled(Style::is_bold, "  x)b");
        xterm(9, 1).send("␛P1!za␛\\␛[!p␛[1*z").screen("a").send("␛c␛[1*z").screen("");
    }
    acts dsr_msr {
        xterm(9, 1).ask("␛[?62n", "␛[640*{").send("␛P1;0;1!z!32;41␛\\").ask("␛[?62n", "␛[638*{")
            .send("␛P2;0;1!z!10209;41␛\\").ask("␛[?62n", "␛[638*{")
            .send("␛P2;0;1!z!10208;41␛\\").ask("␛[?62n", "␛[0*{");
    }
    acts dsr_deccksr {
        xterm(9, 1).ask("␛[?63;5n", "␛P5!~0000␛\\").send("␛P1!zAB␛\\")
            .ask("␛[?63;6n", "␛P6!~FF7D␛\\");
    }
}
