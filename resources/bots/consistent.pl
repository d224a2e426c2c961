#!/usr/bin/env perl
# An example bot for the line protocol. It plays a random code that fits all the feedback so far.
# Try it: mmdesk check-bot "exec:perl consistent.pl"
use strict;
use warnings;

$| = 1;    # Flush every line, or mmdesk never sees the guess.

sub all_codes {
    my ($pegs, $colors, $unique) = @_;
    my @codes = ([]);
    for (1 .. $pegs) {
        my @longer;
        for my $code (@codes) {
            for my $color (1 .. $colors) {
                next if $unique && grep { $_ == $color } @$code;
                push @longer, [@$code, $color];
            }
        }
        @codes = @longer;
    }
    return \@codes;
}

sub score {
    my ($guess, $secret) = @_;
    my $black = grep { $guess->[$_] == $secret->[$_] } 0 .. $#$guess;
    my @unmatched;
    $unmatched[$_]++ for @$secret;
    my $shared = grep { $unmatched[$_] && $unmatched[$_]-- } @$guess;
    return "$black " . ($shared - $black);
}

my (%boards, @codes, $guess);
while (my $line = <STDIN>) {
    my ($word, @fields) = split ' ', $line;
    next unless defined $word;
    last if $word eq 'quit';
    if ($word eq 'new') {
        my ($pegs, $colors, $rule, $seed) = @fields;
        srand $seed;    # The same seed gives the same game.
        $boards{"$pegs $colors $rule"} //= all_codes($pegs, $colors, $rule eq 'unique');
        @codes = @{ $boards{"$pegs $colors $rule"} };
    }
    elsif ($word eq 'feedback') {
        @codes = grep { score($guess, $_) eq "@fields" } @codes;
    }
    else {
        next;    # `end`, and any line that a later version adds, gets no answer.
    }
    $guess = $codes[rand @codes];
    print "guess @$guess\n";
}
