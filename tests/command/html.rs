//! The page of `--html`, as Chromium shows it.

use crate::failures::TOO_LONG;
use crate::sandbox::Sandbox;
use serde_json::{Value, json};

const BROWSER: &str = "chromium --headless --disable-gpu --disable-quic --no-first-run \
    --disable-background-networking --disable-component-update --disable-sync \
    --user-data-dir=browser $([ \"$(id -u)\" = 0 ] && echo --no-sandbox)";

/// What tests/pages/probe.js finds in the page, in a window of this width.
fn probed(sandbox: &Sandbox, width: u32) -> Value {
    let page = sandbox.read("report.html");
    // The page forbids every script, and so would forbid the probe.
    let policy = page.lines().find(|line| line.contains("default-src 'none'")).unwrap();
    let probe = include_str!("../pages/probe.js");
    sandbox.write("probed.html", &format!("{}<script>{probe}</script>", page.replace(policy, "")));
    let shown =
        sandbox.shell(&format!("{BROWSER} --window-size={width},900 --dump-dom probed.html"));
    let shown = shown.exits(0).stdout;
    let (_, found) = shown.split_once("<output>").expect(&shown);
    let found = found.split_once("</output>").unwrap().0;
    let found: Value = serde_json::from_str(found).unwrap();
    assert_eq!(found["loaded"], json!([]));
    assert_eq!(found["brokenLinks"], json!([]));
    assert_eq!(found["scrollsSideways"], false);
    found
}

fn has(found: &Value, field: &str, text: &str) -> bool {
    found[field].as_array().unwrap().iter().any(|item| item.as_str().unwrap().contains(text))
}

#[test]
fn a_page_shows_each_case_and_keeps_users_text_as_text() {
    let (sandbox, markup) = (Sandbox::new(), "<img src=x onerror=\"alert('&amp;')\">");
    let fits = TOO_LONG.replace("2047", "1800").replace("2039)", &format!("2039) # {markup}"));
    sandbox.write(&format!("{markup}.trace"), &fits);
    sandbox.write("long.trace", TOO_LONG);
    sandbox.run("prove ./*.trace --html report.html").exits(1);

    let found = probed(&sandbox, 500);
    assert_eq!(found["heading"], "1 of 2 proved, 1 refuted");
    assert_eq!(found["cases"], json!(["long refuted", format!("{markup} proved")]));
    assert!(has(&found, "source", &format!("r = mod(s[4], 2039) # {markup}")), "{found:#}");
    for section in ["The theorem that Coq accepted", "The claim, which is not proved"] {
        assert!(has(&found, "sections", section), "{found:#}");
    }
    assert!(has(&found, "facts", "a[0] ... a[4] in [0, 1800]"), "{found:#}");
    assert!(has(&found, "stepsAtFault", "s[4] ~= fma(a[4], a[4], s[3])"), "{found:#}");
    assert_eq!(
        found["tightest"],
        json!([
            {"line": "4", "bits": "24.32 / 24", "passesLimit": true},
            {"line": "4", "bits": "23.95 / 24", "passesLimit": false},
        ])
    );
}

#[test]
fn a_sweep_gets_a_plot_with_its_faults_below_the_limit() {
    let sandbox = Sandbox::cold();
    sandbox.run("scan axpy --format f32 --p 4000..4120 --primes --html report.html").exits(1);
    let found = probed(&sandbox, 1200);
    let points = found["points"].as_array().unwrap();
    assert_eq!(points.len(), 16);
    for point in points {
        let p: u32 = point["title"].as_str().unwrap()[4..8].parse().unwrap();
        assert_eq!([&point["isFault"], &point["isBelowLimit"]], [p > 4096; 2], "{point}");
    }
    assert_eq!(found["cases"], json!(["axpy_p4099_f32 refuted", "axpy_p4111_f32 refuted"]));
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn every_report_says_what_a_proof_is_about() {
    let sandbox = Sandbox::new();
    let build = "cp \"$PROJECT/tests/pages/square.c\" . && obligen header --c > obligen.h && \
                 cc -O2 -g square.c -o square -lm && sha256sum square";
    let digest = sandbox.shell(build).exits(0).stdout[..64].to_owned();
    let output = sandbox.report("prove --html report.html --junit r.xml -- ./square").exits(0);
    let case = &output.cases()[0];
    assert_eq!(case["subject"]["program"]["sha256"], digest);
    let (processor, warning) = (&case["subject"]["processor"], &case["warnings"][0]);
    let (processor, warning) = (processor.as_str().unwrap(), warning.as_str().unwrap());
    assert!(warning.contains("unread") && case["subject"]["native_runs"] != 0, "{case}");
    let runs = format!("{} native runs agreed", case["subject"]["native_runs"]);
    let output = output.says(&format!("about square ({}), ", &digest[..12])).says("libm.so");
    output.says(&runs).says(&format!("warning: {warning}"));
    assert!(sandbox.read("r.xml").contains(&runs));

    let (explained, found) = (sandbox.run("explain square").exits(0), probed(&sandbox, 1200));
    for fact in [&digest, "libm.so", processor, &runs] {
        assert!(explained.stdout.contains(fact) && has(&found, "facts", fact), "{fact}: {found:#}");
    }
    assert!(explained.stdout.contains(warning) && has(&found, "callouts", warning), "{found:#}");
    assert_eq!(
        found["tightest"],
        json!([{"line": "12", "bits": "19.93 / 53", "passesLimit": false}])
    );
}
