words:
  calling_for: |
    give | get | need | want | requesting | request | report | conduct | conducting | do | doing | initiate | initiating
    start | starting | for | call | calling | run | send | take | sound off | time for | check in | answer | respond
  roll_call: |
    par | roll call | (personnel | personal) accountability [report | check] | accountability (report | check)
    head count | headcount | nose count
  par_misheard: part | power | bar | car | park | paw

details:
  # Too little to be a PAR by itself, but an answer from a crew that owes one.
  muster:
    values:
      whole: |
        (we are | crew is | everybody is | all) [all] (good | okay | fine | safe | here | together | set) | all {number} | {number} of us
        (we are | everybody is) (all right here | right here) | all of us | (counted | count | got | have) (2 | 3 | 4 | 5 | 6) $
        ^ (2 and 2 | 3 and 3 | 4 and 4) | (whole | full | entire) crew | both [of] (us | members) | everybody is (out | with me) | all (out | members | present)
        {number} (out | members | personnel) | (good | okay | out | outside) with {number}
        ^ (2 | 3 | 4 | 5 | 6) ($ | as well | also | here) | (has | have | got | with | out to) [a | the] {par_misheard} $ | ^ (got | have) (everybody | them all)
      "yes": ({start} | {party}) (yes | yep | yeah | yup | sure do | we do | i do)
      "no": ({start} | {party}) (no | nope) ($ | i | we)
      short: |
        not have (eyes on | him | her | everybody) | not (sure | know) where
        only (have | got | count | counting | see) {number} | should (be | have) {number} | (came | went) in with {number}
        (missing | short | minus | lost) 1 | 1 (missing | short | still inside) | looking for | 1 of [my | our] (2 | 3 | 4)
        2 of [my | our] (3 | 4) | 3 of [my | our] (4 | 5)
    examples:
      we're all good: whole

events:
  par_request:
    never: [denied]
  par_report:
    details: [count, floor, side, zone, air]
    never: [asked, supposed]

rules:
  par.request:
    event: par_request
    say: |
      {calling_for} [me | us] [with] [a | an | your | another] {roll_call}
      (do you have | have you got | what is | how is | confirm | can i have | let us have | i would like) [a | your] {roll_call}
      {roll_call} (check | time | on exit | from | report $)
      ^ (is | are) (everybody ... | all (your | {crew_word} | crews | of) ... | your ... | you ...) (accounted for | intact) | ^ par (your | all)
      (do you have | [have] you got | (confirm | verify) [that] you (have | got | have got)) (everybody | all [of] your | your (whole | full | entire) crew)
      you [still] (have | got) everybody {question_mark} | ^ is your [whole | entire] crew with you
      account for (your | all | everybody) | (count | check on) your (people | crew | heads | members | guys) | count (heads | noses | off)
      (need | want | give me | get me) a count ($ | from | of your | on your) | ^ sound off
      (need | want | give me | get me | report) [an | your] accountability  | {roll_call} (when | once | as soon as | as) you
      {start} {roll_call} for {unit} $ | ^ {roll_call} (all | on all | for all | of all | everybody | {everyone}) | how many [people | members] (do you have | have you got | you got | are) with you
      get everybody (counted | accounted for) | how many (do you have | have you got) $
      (know | confirm | advise | sure) [if | that] (everybody | all ... | your ...) (is | are) accounted for
      ({command} to {unit} | {unit} from {command}) your {roll_call} $
      ({command} [to] ({unit} | {everyone}) | {unit} from {command} | {unit} [and] {unit} [and] {unit} | {everyone} [from] [{command}]) {roll_call} $
      ^ (roll call | personnel accountability report) ($ | starting) | (give me | need) a {par_misheard} ({end} | from | on all)
    not_after: (we | i) (have | do not)
    not_before: of {number} | {number} | {unit} (has | is) | later | in a (bit | minute | few)
    unless: ({unit} to {command} | {command} from {unit}) {roll_call}
    examples: ["All companies, stand by for a PAR", "Truck 5, do you have a PAR?", is everyone accounted for]
    counter_examples: [Truck 5 has a PAR]

  par.whole:
    event: par_report
    set: {par: whole}
    say: |
      (has | have | got | with | {unit} (is | as) | we are | reports | reporting) [a | our] [full | good | complete | positive] par
      {party} par {number} | ^ par {number} | ^ (full | good | positive) par
      (have | has | got) (all [of] (my | our | its) {crew_word} | (my | our | a) (whole | full | entire) crew) $
      (all {number} [of us] | all [my | our] {crew_word} | everybody | whole crew) [is | are] (with me | present | together)
      par (of | with | is | times | x) ({number} | for | to) | par [is] (complete | good | confirmed)
      {start} {unit} par $ | with {number} [and] all out | out with (all {number} | everybody | a full crew)
      ({unit} to {command} | {command} [from] {unit}) par | (has | have) a {par_misheard} of {number}
      (i | we) (have | got | have got) my (2 | 3 | 4 | 5) $ | we are (whole | intact | all together) | (nobody | none) [is] missing | out with (2 | 3 | 4 | 5) $
      crew [is] intact | we are (good | out | okay) all {number} | (2 [out] of 2 | 3 [out] of 3 | 4 [out] of 4) $
      (we are | crew is | ^) all here $ | (we | i | {unit}) (have | has | got | have got | has got) (everybody | all {number} ($ | {zone} | out))
    not_after: let us | (check in | sound off | answer | respond) | can i | not [have] | no | negative | do you | are all your | (occupants | residents | family | civilians) [are]
    unless: (occupants | residents | family | civilians | homeowner | owner | tenants) ... accounted
    examples: ["Ladder 4 has PAR", "Squad 1, PAR of five"]
    counter_examples: [all occupants are accounted for, "Do you have a PAR?"]

  par.accounted_for:
    event: par_report
    set: {par: whole}
    say: accounted for
    not_after: (not | never) ... | (be | been) | get ...
    unless: ({civilian} | residents | family | civilians | tenants | students | employees | staff | pets) ... accounted | (they | he | she) (says | say | said)
    not_with: [par_request]
    examples: ["Division 3, all my crews are out and accounted for", "we're all accounted for"]
    counter_examples: [the family is accounted for]

  par.queried:
    event: par_request
    say: "{unit} {roll_call} {question_mark}"
    examples: ["Truck 5, PAR?"]

  par.short:
    event: par_report
    set: {par: short}
    say: |
      (negative | no | incomplete | short) [on] [the | a] par | not (have | at) [a | our] [full] par
      par [is] (short | incomplete | negative | not complete)
      (we are | i am | {unit} [is]) (missing | short | minus) ({number} | a (man | guy)) | short a (member | firefighter)
      {number} [{crew_word} | member | firefighter] [is | are] (unaccounted | not accounted)
      (we are | i am | {unit} [is]) {number} [man | member | firefighter] (short | light) | (can not | unable to) account for
      (have | has | got) (1 of (2 | 3 | 4 | 5) | 2 of (3 | 4 | 5) | 3 of (4 | 5) | 4 of (5 | 6)) $
      (have | has | got) (1 of 2 | 2 of 3 | 3 of 4 | 4 of 5) | 1 short $
      only (have | got | count | counting) {number} (of | $) | (is | are) not with (me | us) $ | (down | missing) a (man | guy) $
    not_within: (am | are | is) missing [1] {member}  # with no word of a PAR, that is distress
    not_before: (length | lengths | section | sections | feet | {civilians} | child | occupant | resident | patient)
    unless: (occupant | occupants | resident | residents | child | civilian) ... (unaccounted | accounted)
    examples: ["Engine 2 does not have PAR", "we're short one"]

  par.with_a_loss:
    event: par_report
    set: {par: short}
    say: missing | unaccounted | can not find
    needs: "{roll_call}"
    unless: (nobody | none | no | not) ... missing
    only_with: [par_report]
    examples: ["Truck 7 has a PAR of three, Lopez is missing"]
