//! The commands that only print something.

use super::args::{Cli, Explain, Table};
use super::console::Console;
use super::destination::{Destination, pretty, print};
use super::{Status, stored, values};
use crate::case::Kernel;
use crate::certificates::{Toolchain, Workshop, store};
use crate::error::Result;
use crate::paper;
use crate::prover::temporary_folder;
use crate::report::explain::{self, Standing};
use crate::report::table;
use crate::scripts::folder::Stored;
use clap::CommandFactory;
use clap_mangen::Man;

fn printed(text: impl AsRef<[u8]>) -> Result<Status> {
    print(text).map(|()| Status::Success)
}

pub(super) fn explain(args: &Explain, console: &Console) -> Result<Status> {
    let (out, coq_dir, prover) = (&args.folders.out, &args.folders.coq_dir, args.provers.prover()?);
    let job = match stored::load(out, std::slice::from_ref(&args.case), prover.limits)?.remove(0).1
    {
        Stored::Intact(job) => job,
        Stored::Outdated(job) => {
            console.note_outdated(1, out);
            job
        }
        Stored::Changed(_, error) | Stored::Unreadable(error) => return Err(error),
    };
    let standing = if job.plan.is_proof() {
        // A receipt counts only for the provers that are installed now.
        let scratch = temporary_folder()?;
        let workshop = Workshop { folder: scratch.path(), limits: prover.limits, observer: &() };
        let is_certified = Toolchain::find(&prover.locations, &workshop)
            .is_ok_and(|toolchain| store::has_proof(coq_dir, &job, &store::key(&job, &toolchain)));
        if is_certified { Standing::Certified } else { Standing::Unchecked }
    } else {
        // A stored case runs no program, so only its trace is searched.
        Standing::Searched(Box::new(prover.search_with(&job, None)))
    };
    printed(explain::explain(&job, out, coq_dir, &standing))
}

pub(super) fn table(args: &Table) -> Result<Status> {
    let format = values::format(args.format.as_deref())?.unwrap_or_default();
    let [mut json, mut plot] = Destination::open_all([&args.json, &args.plot])?;
    json.write(|| pretty(&paper::table::json(format)))?;
    plot.write(|| paper::table::plot(format))?;
    printed(if json.is_stdout() || plot.is_stdout() {
        String::new()
    } else {
        paper::table::text(format)
    })
}

pub(super) fn kernels() -> Result<Status> {
    let rows = |kernel: Kernel| {
        let lines = [(kernel.name(), kernel.summary()), ("", kernel.flags())];
        lines
            .into_iter()
            .filter(|(_, text)| !text.is_empty())
            .map(|(a, b)| vec![a.into(), b.into()])
    };
    printed(table::aligned(&Vec::from_iter(Kernel::ALL.into_iter().flat_map(rows)), &[0, 1]))
}

pub(super) fn completions(shell: clap_complete::Shell) -> Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "obligen", &mut script);
    printed(script)
}

/// One page, with a section for each command.
pub(super) fn man() -> Result<Status> {
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    let render = || -> std::io::Result<Vec<u8>> {
        let (man, mut page) = (Man::new(command.clone()), Vec::new());
        man.render_title(&mut page)?;
        man.render_name_section(&mut page)?;
        man.render_synopsis_section(&mut page)?;
        for subcommand in command.get_subcommands() {
            let (man, mut section) = (Man::new(subcommand.clone()), Vec::new());
            man.render_synopsis_section(&mut section)?;
            man.render_description_section(&mut section)?;
            man.render_options_section(&mut section)?;
            let title = subcommand.get_name().to_uppercase();
            let section = String::from_utf8_lossy(&section).replace(".SH ", ".SS ");
            page.extend(format!(".SH \"OBLIGEN {title}\"\n{section}").bytes());
        }
        man.render_extra_section(&mut page)?;
        Ok(page)
    };
    printed(render().expect("writing to memory cannot fail"))
}
