"""A program that was written for version 0.1.0, on its public names."""

import rccheck


def failures(path):
    results = rccheck.check(path, code="ACI 318-19", strict=False)
    assert isinstance(results, rccheck.Results) and not results and not results.passed
    lines = [f"{results.name}, {results.code}, {results.units}, {results.summary['members']} members"]
    for member in results.members:
        assert isinstance(member, rccheck.MemberResult) and results.member(member.id) is member
        if member.status == rccheck.Status.FAIL:
            check = member.governing
            assert isinstance(check, rccheck.Check) and check in member.checks and member.storey is None
            lines.append(
                f"{member.kind} {member.id}, line {member.source.line}: {check.rule} at {check.where}"
            )
            lines.append(f"{check.demand:g} {check.unit} in {check.case}, clause {check.clause}")
    return lines


def first_problem(project):
    try:
        rccheck.check(project)
    except rccheck.InputError as error:
        return error.problems[0].source.file, bool(error.problems[0].message)
