# Stops if the course's header and calls.txt disagree. Give awk calls.awk, comments.awk and prototypes.awk
# first. Only a compiler knows the value of a constant. So for each strategy, this prints two lines for
# read-course.bash: a C condition that is true if they disagree, and the message for that case. In the
# message, a tab stands for a line break.

function disagreement(item, name, what) {
    return "the course's header and its calls.txt disagree. Change one of these lines:\t  " \
        source_of[item] "\t  " line_of[name] "\t" what "."
}

function stop_at(item, name, what,    message) {
    message = disagreement(item, name, what)
    gsub(/\t/, "\n", message)
    stop(message)
}

function parameter_count(name, parameters) {
    return parameters_of[name] == "void" ? 0 : split(parameters_of[name], parameters, / ?, ?/)
}

function compare_arguments(role,    name, wanted, total, parameters, i, word) {
    name = call[role]
    total = split(arguments[role], wanted, ",")
    if (parameters_of[name] ~ /^$|\.\.\./)
        return
    if (parameter_count(name, parameters) != total)
        stop_at(role, name, "They give " name " different numbers of arguments")
    for (i = 1; i <= total; i++) {
        word = tolower(parameters[i])
        sub(/.*[ *]/, "", word)
        if (word != wanted[i] && index("," arguments[role] ",", "," word ",") > 0)
            stop_at(role, name, "They give the arguments of " name " in different orders")
    }
}

# A header may leave a call out. But if it has an unknown function of the same shape, one was renamed.
function look_for_other_name(role,    wanted, parameters, i, name, result) {
    result = role ~ /^alloc/ ? "^void ?[*]" : role == "dump" ? "^void [^*]" : "^(int|void) [^*]"
    for (i = 1; i <= function_count; i++)
        if (!((name = functions[i]) in is_call) && prototype_of[name] ~ result &&
            parameter_count(name, parameters) == split(arguments[role], wanted, ","))
            stop_at(role, name, "The header has " name ", but no " call[role])
}

function ask_about(strategy,    name, word) {
    name = strategy_name[strategy]
    if (name in line_of && name !~ /^[0-9]/) {
        print "(" name ") != " strategy_number[strategy]
        print disagreement(strategy, name, "In the header, " name " is not " strategy_number[strategy])
        return
    }
    for (word in line_of)
        if (tolower(word) ~ "^([a-z]+_)?" strategy "(_?fit)?$") {
            print "__builtin_constant_p(" word ")" (name ~ /^[0-9]/ ? " && (" word ") != " strategy_number[strategy] : "")
            print disagreement(strategy, word, "In the header, " strategy " fit is " word ", not " name)
        }
}

END {
    for (i = 1; i <= role_count; i++)
        is_call[call[roles[i]]]
    for (i = 1; i <= role_count; i++)
        if (call[roles[i]] in prototype_of)
            compare_arguments(roles[i])
        else if (!(call[roles[i]] in line_of) && roles[i] ~ /^(init|dump|(alloc|free)(-(best|worst|first|next))?)$/)
            look_for_other_name(roles[i])
    for (i = 1; i <= 4; i++)
        if (strategies[i] in source_of)
            ask_about(strategies[i])
}
