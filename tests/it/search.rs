//! Searches against the papers' figures, and logs through every kind of interruption.

use crate::common::{chacha, crc32, mutated, path, rows};
use crate::launcher::environment;
use rand_trinomial::search::{
    Found, Search, SearchError, Shard, densities, merge, regenerate, table_exponents,
};
use rand_trinomial::tables::Tables;
use rand_trinomial::verify::{BinaryPolynomial, Factors, Polynomial};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

fn run(search: Search) -> Vec<Found> {
    search.run(|_| {}).unwrap()
}

fn names(found: &[Found]) -> Vec<String> {
    found.iter().map(|found| found.polynomial.to_string()).collect()
}

fn merged(paths: &[impl AsRef<Path>]) -> Result<Vec<Found>, SearchError> {
    merge(paths, |_| Ok(Factors::default()), |_| {})
}

#[test]
fn agrees_with_pari_at_every_small_degree() {
    let rows = rows("tests/data/gf2-trinomials.tsv");
    for (r, increment) in
        (2..=100).flat_map(|r| (0..r.min(101 - r)).map(move |increment| (r, increment)))
    {
        let of_this = rows
            .iter()
            .filter(|row| row[0] == (r + increment).to_string() && row[4] == r.to_string());
        let expected: Vec<_> =
            of_this.filter(|row| row[3].ends_with("primitive")).map(|row| row[1].clone()).collect();
        let s = |found: &Found| match &found.polynomial {
            Polynomial::Binary(trinomial) => trinomial.exponents()[1].to_string(),
            other => panic!("{other}"),
        };
        assert_eq!(
            run(Search::binary(r).increment(increment)).iter().map(s).collect::<Vec<_>>(),
            expected,
            "r = {r}"
        );
    }
    let rows = crate::common::rows("tests/data/gf3-trinomials.tsv");
    for n in 2..=60 {
        let count =
            |status| rows.iter().filter(|row| row[0] == n.to_string() && row[6] == status).count();
        assert_eq!(run(Search::ternary(n)).len(), count("primitive"));
        assert_eq!(
            run(Search::ternary(n).irreducible()).len(),
            count("primitive") + count("irreducible")
        );
    }
}

#[test]
fn the_papers_extreme_increments() {
    assert_eq!(names(&run(Search::binary(544))), ["x^587 + x^47 + 1"]);
    assert_eq!(names(&run(Search::binary(1930).irreducible())), ["x^1953 + x^529 + 1"]);
}

#[test]
#[ignore = "takes a minute"]
fn the_papers_counts() {
    let primes = (1000..10_000)
        .filter(|r| matches!(r % 8, 1 | 7) && (2..100).all(|divisor| r % divisor != 0));
    let counts: Vec<usize> =
        primes.map(|r| run(Search::binary(r).increment(0).irreducible()).len()).collect();
    assert_eq!((counts.len(), counts.iter().sum::<usize>()), (523, 1683));
}

#[test]
fn densities_agree_with_pari() {
    let all: Vec<_> = densities(200).unwrap().collect();
    assert_eq!([all[98], all[198]].map(|density| density.total_almost_irreducible), [2544, 9827]);
    assert!(
        all.iter().all(|density| (density.almost_primitive == Some(0)) == (density.degree == 12))
    );
    let rows = rows("tests/data/gf2-trinomials.tsv");
    let weight = |row: &Vec<String>| if row[0] == "2" { 1 } else { 2 };
    assert_eq!(
        all[98].total_almost_primitive,
        Some(rows.iter().filter(|row| row[3].ends_with("primitive")).map(weight).sum())
    );
}

#[test]
fn regeneration_reproduces_and_mends_the_tables() {
    let shipped = Tables::shipped();
    let damaged = |name: &str| {
        let text = shipped.files().find(|file| file.0 == name).unwrap().1;
        let text = text
            .replace("\n13\t3\t3\t3,2,0\t7\n", "\n13\tbroken\n")
            .replace("\n89\t0\t38\t0\t1\n", "\n");
        Ok::<_, ()>(Some(text.replace("\n5\t1\t-1\t1\n", "\n").into_bytes()))
    };
    let mut tables = Tables::read(damaged).unwrap();
    assert!(tables.files().ne(shipped.files()));
    for field in [2, 3] {
        table_exponents(field, 4423)
            .into_iter()
            .for_each(|r| regenerate(&mut tables, field, r, |_| {}).unwrap());
    }
    assert!(tables.files().eq(shipped.files()));
}

#[test]
fn a_log_resumes_from_any_byte() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    let search = Search::binary(19).log(&log);
    let expected = run(search.clone());
    let whole = fs::read(&log).unwrap();
    let lines = |bytes: &[u8]| {
        let mut lines: Vec<_> = bytes.split(|&byte| byte == b'\n').map(<[u8]>::to_vec).collect();
        lines.sort();
        lines
    };
    for cut in 0..=whole.len() {
        fs::write(&log, &whole[..cut]).unwrap();
        let redone = AtomicUsize::new(0);
        let count = |progress: rand_trinomial::search::Progress| {
            redone
                .fetch_add(if progress.done == 0 { progress.total } else { 0 }, Ordering::Relaxed);
        };
        assert_eq!(search.run(count).unwrap(), expected);
        assert_eq!(lines(&fs::read(&log).unwrap()), lines(&whole), "cut at {cut}");
        // Only the lines that were lost are done again.
        let lost = whole[whole.len().min(cut + 1)..].iter().filter(|&&byte| byte == b'\n').count();
        assert_eq!(redone.into_inner(), lost.min(lines(&whole).len() - 2), "cut at {cut}");
    }
}

#[test]
fn a_foreign_or_damaged_file_is_refused_and_kept() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    run(Search::binary(127).log(&log));
    let whole = fs::read_to_string(&log).unwrap();
    for (text, search, cause) in [
        (whole.clone(), Search::binary(89), "another run"),
        (whole.clone(), Search::binary(127).irreducible(), "another run"),
        (whole.clone(), Search::binary(127).shard(Shard::new(0, 2).unwrap()), "another run"),
        (whole.replacen("log 1", "log 2", 1), Search::binary(127), "format version 2"),
        (whole.replacen("\n0 2 ", "\n0 9 ", 1), Search::binary(127), "damaged"),
        ("my thesis".into(), Search::binary(127), "not the header"),
    ] {
        fs::write(&log, &text).unwrap();
        let error = search.log(&log).run(|_| {}).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
        assert_eq!(fs::read_to_string(&log).unwrap(), text);
    }
}

fn sharded(folder: &Path, search: &Search, count: u32) -> Vec<PathBuf> {
    fs::create_dir_all(folder).unwrap();
    let run_shard = |index| {
        run(search
            .clone()
            .shard(Shard::new(index, count).unwrap())
            .log(folder.join("{shard}.log")));
        folder.join(format!("{index}.log"))
    };
    (0..count).map(run_shard).collect()
}

#[test]
fn shards_merge_to_the_whole_result() {
    let folder = tempfile::tempdir().unwrap();
    for (index, search) in [
        Search::binary(2203),
        Search::binary(607).increment(0),
        Search::binary(3),
        Search::ternary(13),
    ]
    .iter()
    .enumerate()
    {
        assert_eq!(
            merged(&sharded(&folder.path().join(index.to_string()), search, 3)).unwrap(),
            run(search.clone())
        );
    }
    let log = |search: u32, shard: u32| folder.path().join(format!("{search}/{shard}.log"));
    let error = |logs: &[PathBuf]| merged(logs).unwrap_err().to_string();
    assert!(error(&[log(1, 0), log(1, 2)]).contains("shard 1/3 is missing"));
    assert!(error(&[log(1, 0), log(1, 1), log(0, 2)]).contains("another search"));
    assert!(error(&[log(1, 0), log(1, 1), log(1, 1)]).contains("also in"));
    fs::write(log(1, 1), &fs::read(log(1, 1)).unwrap()[..500]).unwrap();
    assert!(error(&[log(1, 0), log(1, 1), log(1, 2)]).contains("shard 1/3 has not finished"));
}

#[test]
fn merge_finds_a_false_record_with_a_right_checksum() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    run(Search::binary(127).log(&log));
    let whole = fs::read_to_string(&log).unwrap();
    for (start, record) in [
        ("0 63 ", "factor 7"),
        ("0 63 ", "factor 1"),
        ("0 63 ", "reducible"),
        ("0 63 ", "gcd"),
        ("0 62 ", "found 1"),
    ] {
        let forged =
            format!("{start}{record} {:08x}", crc32(format!("{start}{record}").as_bytes()));
        let lines: Vec<&str> = whole
            .lines()
            .map(|line| if line.starts_with(start) { &forged } else { line })
            .collect();
        fs::write(&log, lines.join("\n")).unwrap();
        assert!(matches!(merged(&[&log]), Err(SearchError::WrongRecord(_))), "{record}");
    }
}

#[test]
fn version_1_logs_merge_and_a_changed_one_gives_no_other_result() {
    let fixture = |name: &str| path("tests/fixtures/logs-v1").join(name);
    assert_eq!(
        names(&merged(&[fixture("r61-0.log"), fixture("r61-1.log")]).unwrap()),
        ["x^66 + x^17 + 1"]
    );
    assert_eq!(merged(&[fixture("gf3-n5.log")]).unwrap(), run(Search::ternary(5)));

    let (folder, mut rng) = (tempfile::tempdir().unwrap(), chacha(1));
    let (log, sample) = (folder.path().join("log"), fs::read(fixture("r61-0.log")).unwrap());
    for _ in 0..500 {
        fs::write(&log, mutated(&mut rng, &sample)).unwrap();
        assert!(
            merged(&[log.clone(), fixture("r61-1.log")])
                .map_or(true, |found| names(&found) == ["x^66 + x^17 + 1"])
        );
    }
}

#[test]
fn a_log_from_before_the_tables_had_its_factors_resumes() {
    let (folder, whole) = (tempfile::tempdir().unwrap(), path("tests/fixtures/logs-v1/r865.log"));
    let (log, bytes) = (folder.path().join("log"), fs::read(&whole).unwrap());
    fs::write(&log, &bytes[..bytes.len() / 2]).unwrap();
    let expected = run(Search::binary(865).irreducible());
    assert_eq!(run(Search::binary(865).log(&log)), expected);
    assert_eq!(merged(&[whole]).unwrap(), expected);
}

#[test]
fn the_first_pentanomials_are_those_of_pari() {
    for row in rows("tests/data/pentanomials.tsv") {
        let search = Search::binary(row[0].parse().unwrap());
        for (search, expected) in [(search.clone().irreducible(), &row[1]), (search, &row[2])] {
            let found: Vec<_> = search.pentanomials(|_| {}).unwrap().take(3).collect();
            let parse = |abc| format!("{},{abc}", row[0]).parse::<BinaryPolynomial>().ok();
            let expected: Vec<_> = expected.split(' ').filter_map(parse).collect();
            assert_eq!(names(&found), expected.iter().map(|p| p.to_string()).collect::<Vec<_>>());
            assert!(found.iter().zip(expected).all(|(found, p)| found.verdict == p.verify()));
        }
    }
}

#[test]
fn shards_come_from_the_scheduler() {
    let shard = |variables: &str| {
        Shard::from_scheduler(environment(variables)).map(|shard| shard.to_string()).ok()
    };
    let array = "SLURM_ARRAY_TASK_ID=4 SLURM_ARRAY_TASK_COUNT=4 SLURM_ARRAY_TASK_MIN=1 SLURM_PROCID=0 SLURM_NTASKS=1";
    assert_eq!(shard("OMPI_COMM_WORLD_RANK=2 OMPI_COMM_WORLD_SIZE=3").unwrap(), "2/3");
    assert_eq!(shard(&format!("{array} SLURM_ARRAY_TASK_MAX=4")).unwrap(), "3/4");
    assert_eq!(shard("SLURM_PROCID=1 SLURM_NTASKS=8").unwrap(), "1/8");
    assert_eq!(shard("SLURM_PROCID=0 SLURM_NTASKS=8").unwrap(), "0/1");
    assert_eq!(shard(&format!("{array} PMI_RANK=1 PMI_SIZE=2")).unwrap(), "7/8");
    assert_eq!(
        [
            shard(""),
            shard(&format!("{array} SLURM_ARRAY_TASK_MAX=9")),
            shard("OMPI_COMM_WORLD_RANK=x")
        ],
        [None, None, None]
    );
}

#[test]
fn a_resume_confirms_the_solutions_in_its_log() {
    let folder = tempfile::tempdir().unwrap();
    let log = folder.path().join("log");
    let text = crate::common::read("tests/data/false-solution.log");
    fs::write(&log, &text).unwrap();
    let error = Search::binary(127).log(&log).run(|_| {}).unwrap_err();
    assert!(matches!(&error, SearchError::WrongRecord(cause) if cause.contains("line 6:")));
    assert_eq!(fs::read_to_string(&log).unwrap(), text);

    fs::write(&log, text.replace("0 5 found 1 e1eb7250\n", "")).unwrap();
    assert_eq!(run(Search::binary(127).log(&log)), run(Search::binary(127)));
}
