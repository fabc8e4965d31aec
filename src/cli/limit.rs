//! `limit`: search by the range analysis, certify the answer, try to refute the next value.

use super::args::Limit;
use super::check::Session;
use super::console::Console;
use super::{Status, catch_signals, values};
use crate::case::{Builtin, Case, Kernel};
use crate::certificates::Observer;
use crate::error::{Error, Result, refuse};
use crate::kernel::last_true;
use crate::obligations::Plan;
use crate::prover::temporary_folder;
use crate::report::{Verdict, json};
use crate::scripts::{Job, folder};
use crate::trace::Trace;
use crate::{interrupt, process};
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

/// The search stops growing at a trace this long, which Coq takes some seconds to check.
const LONGEST_TRACE: usize = 250_000;
const LARGEST_VALUE: u128 = 1 << 120;

#[derive(Clone, Copy, PartialEq)]
enum Unknown {
    Size,
    Modulus,
    Block,
}

impl Unknown {
    /// Its name in the JSON, and in words.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Size => ("n", "size"),
            Self::Modulus => ("p", "modulus"),
            Self::Block => ("block", "block length"),
        }
    }
}

/// A kernel with one parameter left open.
struct Family<'a> {
    unknown: Unknown,
    case_at: Box<dyn Fn(u128) -> Result<Case> + 'a>,
}

pub(super) fn limit(args: &Limit, console: &Console) -> Result<Status> {
    let session = Session::new(&args.run, &args.folders, console)?;
    let n = match args.parameters.sizes()?.as_deref() {
        None => None,
        Some(&[n]) => Some(n),
        Some(_) => refuse!("limit takes one size at a time; give --n a single number"),
    };
    catch_signals();
    let Family { unknown, case_at } =
        if args.program.is_empty() { builtin(args, n)? } else { program(args, n, &session)? };

    // Some kernels, a triangular solve for one, have no operation at size 1.
    let first = if unknown != Unknown::Modulus && case_at(1).is_ok() { 1 } else { 2 };
    let smallest = case_at(first)?;
    let search = last_true(first, |value| match case_at(value) {
        Ok(case) if !interrupt::requested() && Plan::of(&case).is_proof() => {
            let long = case.trace().is_some_and(|trace| trace.lines().len() > LONGEST_TRACE);
            if long || value >= LARGEST_VALUE { Err(value) } else { Ok(true) }
        }
        _ => Ok(false),
    });
    let (Some(answer), is_cut_short) =
        search.map_or_else(|at| (Some(at), true), |last| (last, false))
    else {
        let reports = session.decide(&[Job::new(smallest)])?;
        session.show(&reports);
        session
            .console
            .insist(format_args!("Not even {} {first} can be proved.", unknown.names().1));
        session.write(&reports, &json::document(&reports))?;
        return Ok(Status::NotProved.max(Status::of(&reports[0])));
    };

    let mut jobs = vec![Job::new(case_at(answer)?)];
    folder::store(&args.folders.out, &jobs, false)?;
    let next = answer + 1;
    let untried = match (!is_cut_short).then(|| case_at(next)) {
        Some(case) => case
            .map(|case| jobs.push(Job::new(case)))
            .err()
            .map(|why| format!("{next} cannot be tried: {why}")),
        None => {
            Some("The search stops here, where traces grow too long; the limit is higher".into())
        }
    };
    let reports = session.decide(&jobs)?;
    let (is_proved, is_sharp) =
        (reports[0].is_proved(), reports.get(1).is_some_and(|r| r.verdict() == Verdict::Refuted));
    let (key, noun) = unknown.names();
    session.show(&reports);
    session.console.insist(match untried {
        _ if !is_proved => format!("The ranges allow {noun} {answer}, but it is not proved."),
        _ if is_sharp => format!("The largest {noun} is {answer}: it is proved, and {next} is refuted."),
        Some(why) => format!("The largest {noun} proved is {answer}. {why}."),
        None => format!("The largest {noun} proved is {answer}. {next} could not be refuted, so the true limit may be higher."),
    });
    let mut document = json::document(&reports);
    let value = json::decimal(is_proved.then_some(answer));
    document["limit"] =
        serde_json::json!({ "parameter": key, "value": value, "sharp": is_proved && is_sharp });
    session.write(&reports, &document)?;
    Ok(Status::of(&reports[0]))
}

fn builtin(args: &Limit, n: Option<u128>) -> Result<Family<'static>> {
    let kernel = args.kernel.as_deref().map_or(Ok(Kernel::Dtrsm), values::kernel)?;
    let given = Builtin { n, ..args.parameters.builtin(kernel)? };
    let unknown = match (kernel, given.p, given.block, n) {
        (Kernel::Paper, ..) => {
            refuse!("paper covers every size and modulus; run `obligen prove paper`")
        }
        (_, None, ..) => Unknown::Modulus,
        (Kernel::BlockedDot, _, None, _) => Unknown::Block,
        (_, _, None, None) if kernel != Kernel::Ntt && kernel.takes("--n") => Unknown::Size,
        _ => refuse!("nothing is left to search for; leave out --p to find the largest modulus"),
    };
    let case_at = move |value| match unknown {
        Unknown::Size => Builtin { n: Some(value), ..given }.case(),
        Unknown::Modulus => Builtin { p: Some(value), ..given }.case(),
        Unknown::Block if n.is_some_and(|n| value > n) => refuse!("it is longer than the product"),
        Unknown::Block => Builtin { block: Some(value), ..given }.case(),
    };
    Ok(Family { unknown, case_at: Box::new(case_at) })
}

fn program<'a>(args: &'a Limit, n: Option<u128>, session: &Session) -> Result<Family<'a>> {
    if let Some(flag) = args.parameters.kernel_flags().find(|flag| !["--n", "--p"].contains(flag)) {
        refuse!("{flag} is for built-in kernels; pass it to your program after the `--`");
    }
    let mut words = args.program.clone();
    let mentions =
        |words: &[OsString], slot| words.iter().any(|word| word.to_string_lossy().contains(slot));
    if !mentions(&words, "{n}") && !mentions(&words, "{p}") {
        words.extend(["{n}".into(), "{p}".into()]);
    }
    let p = args.parameters.modulus()?;
    let unknown =
        match (n.is_none() && mentions(&words, "{n}"), p.is_none() && mentions(&words, "{p}")) {
            (true, false) => Unknown::Size,
            (false, true) => Unknown::Modulus,
            _ => refuse!("give one of --n and --p, and limit will search for the other"),
        };
    let format = values::format(args.parameters.format.as_deref())?;
    let (scratch, limits, console) = (temporary_folder()?, session.prover.limits, session.console);
    let case_at = move |value| {
        let (n, p) = if unknown == Unknown::Size { (Some(value), p) } else { (n, Some(value)) };
        let slots =
            [("n", n), ("p", p)].into_iter().filter_map(|(slot, value)| Some((slot, value?)));
        let fill = |word: &str| {
            slots.clone().fold(word.to_owned(), |word, (slot, value)| {
                word.replace(&format!("{{{slot}}}"), &value.to_string())
            })
        };
        let mut command = Command::new(&words[0]);
        command.args(
            words[1..]
                .iter()
                .map(|word| word.to_str().map_or(word.clone(), |text| fill(text).into())),
        );
        let line = process::command_line(&command);
        console.command(&line);
        let output = process::run(command, scratch.path(), limits, &|| ());
        let status = output.end.map_err(|stop| Error::new(format!("`{line}` {stop}")))?;
        if !status.success() {
            refuse!(
                "`{line}` failed ({status}): {}",
                output.stderr.lines().next().unwrap_or("it gave no reason")
            );
        }
        let stem = Path::new(&words[0]).file_stem().unwrap_or_default().to_string_lossy();
        let name =
            slots.fold(stem.into_owned(), |name, (slot, value)| format!("{name}_{slot}{value}"));
        let trace = Trace::from_bytes(
            output.stdout.as_bytes(),
            Path::new(&format!("{name}.trace")),
            format,
        )?;
        Ok(Case::of_trace(&name, trace))
    };
    Ok(Family { unknown, case_at: Box::new(case_at) })
}
